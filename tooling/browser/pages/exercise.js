// Uses each part of the script bundle, in a page or in a worker. It is served as a script of the page's own, since
// code that the test driver injects is exempt from the content security policy.

/** Points of a grid with their side of a line, which is missing in every seventh row. */
function sidedPoints(count) {
  return Array.from({ length: count }, (_, i) => {
    const [x, y] = [i % 101, (i * 37) % 103];
    return { x, y, side: i % 7 === 0 ? null : x > y ? "right" : "left" };
  });
}

self.exercise = () => {
  const { rows } = ogive.parseCsv("size;fruit\n2,0;cherry\n2,2;cherry\n20,5;melon\n21;melon\n2,1;\n");
  const line = [1, 2, 3, 4].map((x) => ({ x, y: 3 + 2 * x }));
  const filled = ogive.fillMissing(sidedPoints(700));
  return {
    backend: ogive.backend(),
    mean: ogive.mean([8, null, 14, 20]),
    oldMedian: ogive.ss.median([1, 5, 9]),
    fruit: ogive.fillMissing(rows)[4].fruit,
    fussy: new ogive.Fussy(rows).query({ select: "fruit", where: { size: 19 } }).best().fruit,
    prediction: Math.round(ogive.fitLinear(line, { target: "y" }).predict({ x: 10 }) * 1e9) / 1e9,
    sizes: [...ogive.fitKMeans([[0], [1], [2], [50], [51]], { k: 2 }).sizes].sort(),
    heights: ogive.fitHierarchy([[0], [2], [7]], { linkage: "single" }).merges.map((merge) => merge.height),
    wellDepth: new ogive.Morse({ d0: 2, r0: 1, a: 1 }).at(1),
    wrongFarFromLine: filled.filter(({ x, y, side }) => Math.abs(x - y) > 15 && x > y !== (side === "right")).length,
  };
};

self.exerciseThreads = async () => {
  const rows = sidedPoints(30_000);
  let progress;
  const filled = await ogive.fillMissingAsync(rows, { threads: 2, onProgress: (report) => (progress = report) });
  return {
    isSameAsOneThread: JSON.stringify(filled) === JSON.stringify(ogive.fillMissing(rows)),
    gapsLeft: filled.filter(({ side }) => side === null).length,
    isProgressComplete: progress.total > 0 && progress.done === progress.total,
  };
};
