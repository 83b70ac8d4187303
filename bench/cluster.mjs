// Hierarchical clustering against fastcluster and ml-hclust, on one thread and with the distances included.
// With --full: all seven linkages, and the peak memory of large fits, each in a process of its own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { fitHierarchy } from "@ogive/cluster";
import { agnes } from "ml-hclust";
import { agree, python, report, time } from "./lib/race.mjs";

const DIMENSION = 16;
const isFull = process.argv.includes("--full");

/** One Gaussian cloud, which has no structure for an algorithm to exploit. */
function makePoints(count) {
  let state = 1;
  const uniform = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  return Array.from({ length: count }, () => Array.from({ length: DIMENSION }, normal));
}

function raceFastcluster(points, linkages) {
  const folder = mkdtempSync(join(tmpdir(), "ogive-"));
  const file = join(folder, "points.f64");
  writeFileSync(file, Float64Array.from(points.flat()));
  try {
    for (const linkage of linkages) {
      const task = `${linkage}, ${points.length} x ${DIMENSION}`;
      const peer = python(fileURLToPath(new URL("cluster.py", import.meta.url)), [file, DIMENSION, linkage, 3]);
      const { ms, result } = time(() => fitHierarchy(points, { linkage }), 3);
      agree(
        task,
        result.merges.map(({ left, right, height, size }) => [left, right, height, size]),
        peer.merges,
      );
      report(task, ms, `fastcluster ${peer.name}`, peer.ms);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function raceHclust(points) {
  const task = `average, ${points.length} x ${DIMENSION}`;
  const peer = time(() => agnes(points, { method: "average" }), 1);
  const { ms, result } = time(() => fitHierarchy(points));
  const heights = [];
  peer.result.traverse((node) => node.isLeaf || heights.push(node.height));
  agree(
    task,
    result.merges.map(({ height }) => height),
    heights.sort((a, b) => a - b),
  );
  report(task, ms, "ml-hclust", peer.ms);
}

/** Both figures are for the whole process, Node and the input included. */
async function reportMemory(linkage, count) {
  const points = makePoints(count);
  const { ms, result } = time(() => fitHierarchy(points, { linkage }), 1);
  globalThis.gc();
  await setTimeout(500);
  const peak = (process.resourceUsage().maxRSS / 1024).toFixed(0);
  const after = (process.memoryUsage().rss / 2 ** 20).toFixed(0);
  const task = `${linkage}, ${result.rowsUsed} x ${DIMENSION}`.padEnd(40);
  console.log(`${task} peak ${peak} MiB, afterwards ${after} MiB, ${(ms / 1000).toFixed(1)} s`);
}

if (process.argv[2] === "--memory") {
  await reportMemory(process.argv[3], Number(process.argv[4]));
} else {
  const others = isFull ? ["complete", "weighted", "centroid", "median"] : [];
  raceFastcluster(makePoints(10_000), ["average", "ward", "single", ...others]);
  raceHclust(makePoints(isFull ? 2000 : 1000));
  const counts = { single: 1e5, ward: 1e5, centroid: 1e5, median: 1e5, average: 2e4, complete: 2e4, weighted: 2e4 };
  for (const job of isFull ? Object.entries(counts) : []) {
    execFileSync(process.execPath, ["--expose-gc", process.argv[1], "--memory", ...job.map(String)], {
      stdio: "inherit",
    });
  }
}
