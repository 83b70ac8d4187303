// The main job, for a library that was loaded in either way.
const assert = require("node:assert/strict");

function checkMainJob(ogive) {
  assert.equal(ogive.backend(), "wasm-simd");
  const { rows } = ogive.readCsv("cars.csv");
  const gaps = (table) => table.flatMap(Object.values).filter((value) => value === null).length;
  // The UCI description of Auto MPG: 8 cars lack their mileage, and 6 their horsepower.
  assert.equal(gaps(rows), 14);
  assert.equal(gaps(ogive.fillMissing(rows)), 0);

  const guesser = new ogive.Guesser(rows);
  const known = { cylinders: 8, displacement: 350, weight_in_lbs: 4200 };
  assert.equal(guesser.guess("origin", known).value, "USA");
  assert.deepEqual(ogive.loadModel(JSON.stringify(guesser)).guess("origin", known), guesser.guess("origin", known));
}

function tableWithGaps() {
  return Array.from({ length: 240 }, (_, i) => {
    const [x, y] = [Math.sin(i), Math.cos(i * 1.7)];
    return { x, y, sum: i % 3 === 0 ? null : x + y, side: i % 4 === 1 ? null : x > y ? "left" : "right" };
  });
}

async function checkThreads(ogive) {
  // The work falls back to this thread when workers cannot start, so a right answer alone proves nothing.
  // Each of the two says once that it is ready.
  let messages = 0;
  process.on("worker", (worker) => worker.on("message", () => messages++));
  const rows = tableWithGaps();
  assert.deepEqual(await ogive.fillMissingAsync(rows, { threads: 2 }), ogive.fillMissing(rows));
  if (!process.versions.bun && !process.versions.deno) assert.ok(messages > 2, "no worker sent results");
}

module.exports = async (ogive) => {
  checkMainJob(ogive);
  await checkThreads(ogive);
  console.log("done");
};
