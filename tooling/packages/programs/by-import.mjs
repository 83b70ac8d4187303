import * as ogive from "ogive";
import mainJob from "./main-job.cjs";

await mainJob(ogive);
