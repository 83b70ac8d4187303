require("./main-job.cjs")(require("ogive"));
