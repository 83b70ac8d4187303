// What every benchmark shares: timing, running Python peers on one thread, and printing ratios.
import { spawnSync } from "node:child_process";

/** Runs `work` several times and gives its least time in milliseconds, with its last result. */
export function time(work, runs = 5) {
  let ms = Infinity;
  let result;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    result = work();
    ms = Math.min(ms, performance.now() - start);
  }
  return { ms, result };
}

/**
 * Runs a Python script on one thread and parses the JSON that it prints. PYTHON names the interpreter, by default
 * Debian's. Any forced OpenBLAS core type is dropped, since it would slow the peer.
 */
export function python(script, args = []) {
  const env = { ...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" };
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;
  const interpreter = process.env.PYTHON ?? "/usr/bin/python3";
  const run = spawnSync(interpreter, [script, ...args.map(String)], { env, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (run.status !== 0) throw new Error(`${interpreter} ${script} failed:\n${run.error ?? run.stderr}`);
  return JSON.parse(run.stdout);
}

/** Prints one line of a race. Above 1, the ratio is in ogive's favour. */
export function report(task, ms, peer, peerMs) {
  const figure = (value) => `${value.toPrecision(3).replace(/.*e.*/, value.toFixed(0))} ms`.padStart(11);
  const ratio = (peerMs / ms).toFixed(2);
  console.log(`${task.padEnd(40)} ogive ${figure(ms)}   ${peer.padEnd(30)} ${figure(peerMs)}   ${ratio}x`);
}

/** Fails the benchmark when the two sides did not give the same answer. */
export function agree(task, ours, theirs, tolerance = 1e-9) {
  const [a, b] = [[ours].flat(2), [theirs].flat(2)];
  const differs = (value, i) => !(value === b[i] || Math.abs(value - b[i]) <= tolerance * Math.abs(b[i]));
  const at = a.findIndex(differs);
  if (at >= 0 || a.length !== b.length) throw new Error(`${task}: the answers differ (${a[at]} against ${b[at]})`);
}
