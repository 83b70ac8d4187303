import threads from "node:worker_threads";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fillMissing, fillMissingAsync, Guesser } from "@ogive/infer";
import { Ensemble } from "../src/ensemble/ensemble.js";
import { SEARCH } from "../src/learners/neighbors/neighborhood.js";
import { makeRows, rSquared } from "./tables.js";

const rows = makeRows(1500, ({ normal, uniform }) => {
  const x = normal();
  const row = { x, y: x * x + normal(), side: x + normal() > 0 ? "right" : "left", at: new Date(1e12 + 1e9 * x) };
  return Object.fromEntries(Object.entries(row).filter(() => uniform() > 0.1));
});
const expected = fillMissing(rows);

/** Makes each worker run `change(source)` instead, and lists the workers started. */
function replaceWorkers(change = (source) => source) {
  const Real = threads.Worker;
  const started = [];
  vi.spyOn(threads, "Worker").mockImplementation(function (source, options) {
    return started[started.push(new Real(change(source), options)) - 1];
  });
  return started;
}

afterEach(() => void vi.restoreAllMocks());

describe("fillMissingAsync", () => {
  test.each([1, 2, 3])("on %d threads gives exactly what fillMissing gives, and reports progress", async (count) => {
    const started = replaceWorkers();
    const [progress, cells, syncCells] = [[], [], []];
    const options = { threads: count, onProgress: (step) => progress.push(step), onFill: (cell) => cells.push(cell) };
    expect(await fillMissingAsync(rows, options)).toEqual(expected);
    fillMissing(rows, { onFill: (cell) => syncCells.push(cell) });
    expect(cells).toEqual(syncCells);
    expect(progress.at(-1)).toEqual({ done: cells.length, total: cells.length });
    expect(started.map(({ threadId }) => threadId)).toEqual(Array(count > 1 ? count : 0).fill(-1));
  });

  test.each([1, 2])("on %d threads, an abort rejects with its reason and leaves no worker", async (count) => {
    const started = replaceWorkers();
    const controller = new AbortController();
    const onProgress = ({ done }) => done > 0 && controller.abort(new Error("enough"));
    await expect(fillMissingAsync(rows, { threads: count, signal: controller.signal, onProgress })).rejects.toThrow(
      "enough",
    );
    expect(started.filter(({ threadId }) => threadId !== -1)).toEqual([]);
    await expect(fillMissingAsync(rows, { signal: controller.signal })).rejects.toThrow("enough");
  });

  test.each([
    ["throws", 'throw new Error("out of luck")', /out of luck/],
    ["exits", "process.exit(3)", /exit code 3/],
  ])("rejects when a worker %s", async (_, fault, message) => {
    const started = replaceWorkers(
      (source) => `require("node:worker_threads").parentPort.on("message", () => { ${fault} });${source}`,
    );
    await expect(fillMissingAsync(rows, { threads: 2 })).rejects.toMatchObject({ code: "WORKER_FAILED", message });
    expect(started.map(({ threadId }) => threadId)).toEqual([-1, -1]);
  });

  test.each([
    [
      "cannot be made",
      () => {
        throw new Error("not allowed");
      },
    ],
    ["fail to load", () => 'throw new Error("blocked")'],
  ])("works on the calling thread when workers %s", async (_, change) => {
    replaceWorkers(change);
    expect(await fillMissingAsync(rows, { threads: 2 })).toEqual(expected);
  });

  test("on the calling thread, an abort takes effect while the first field is still being learned", async () => {
    const fit = vi.spyOn(Ensemble.prototype, "fit");
    const controller = new AbortController();
    const watch = () => (fit.mock.calls.length > 0 ? controller.abort(new Error("enough")) : setImmediate(watch));
    watch();
    await expect(fillMissingAsync(rows, { threads: 1, signal: controller.signal })).rejects.toThrow("enough");
    expect(fit.mock.contexts.map(({ state }) => state.overall.shares)).toEqual([[]]);
  });

  test.each(["accept", "onFill"])("an abort takes effect while cells are still being handed to %s", async (name) => {
    const controller = new AbortController();
    const many = makeRows(3000, ({ normal, i }) => ({ x: normal(), y: i % 3 ? null : normal() }));
    const callback = vi.fn(() => controller.abort(new Error("enough")) ?? true);
    await expect(fillMissingAsync(many, { threads: 1, signal: controller.signal, [name]: callback })).rejects.toThrow(
      "enough",
    );
    expect(callback.mock.calls.length).toBeLessThan(many.filter(({ y }) => y === null).length);
  });

  test("refuses a bad number of threads", async () => {
    await expect(fillMissingAsync(rows, { threads: 0 })).rejects.toMatchObject({ code: "INVALID_OPTION" });
  });
});

test("past the size of an exact search, the bounded one scores within 0.01 of it", () => {
  const make = ({ uniform, normal }) => {
    const x = Array.from({ length: 10 }, uniform);
    return { ...x, y: x.reduce((sum, value, j) => sum + Math.sin(4 * value + 3 * x[(j + 1) % 10]), 0.1 * normal()) };
  };
  const stored = makeRows(40_000, make);
  const guesser = new Guesser(stored);
  const tested = makeRows(500, make, 2);
  // The neighbours' own mean, since the stack may rest on other learners.
  const nearby = (row) =>
    guesser.guess("y", row).neighbors.reduce((sum, { index, weight }) => sum + weight * stored[index].y, 0);
  const score = () =>
    rSquared(
      tested.map(({ y }) => y),
      tested.map(nearby),
    );
  const bounded = score();
  const { exactRows } = SEARCH;
  SEARCH.exactRows = Infinity;
  const exact = score();
  SEARCH.exactRows = exactRows;
  expect(bounded).not.toBe(exact);
  expect(exact - bounded).toBeLessThan(0.01);
});
