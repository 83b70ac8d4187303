// A program written for simple-statistics 0.7 and agglo. Only the two `require` lines have changed.
const ss = require("ogive/simple-statistics");
const agglo = require("ogive/agglo");

const heights = [150, 152, 171, 175, 176, 198];

console.log(`Median ${ss.median(heights)}, standard deviation ${ss.standard_deviation(heights).toFixed(1)}`);
for (const { linkage, clusters } of agglo(heights))
  console.log(`At ${linkage.toFixed(1)}: ${JSON.stringify(clusters)}`);
