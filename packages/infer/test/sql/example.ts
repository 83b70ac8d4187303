import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";

/** Runs an engine's program in examples/sql against the sources. */
export function testExample(dialect: string) {
  test(`runs examples/sql/${dialect}.mjs`, async () => {
    const cwd = new URL("../../../..", import.meta.url);
    const words = ["scripts/run-source.mjs", `examples/sql/${dialect}.mjs`];
    const { stdout } = await promisify(execFile)(process.execPath, words, { cwd });
    expect(stdout).toMatch(/is a Gentoo [^]*number \d+: 2\d\d mm[^]*Adelie weighs about 3\d{3} g[^]*about 5\d{3} g/);
    expect(stdout).toMatch(/Before, 1\d penguins lack[^]*After, 0 penguins lack/);
  });
}
