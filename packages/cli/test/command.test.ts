// The rules that every subcommand keeps.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../../ogive/package.json";
import { bundle, ogive, readFile, startOgive, writeFile } from "./harness.js";

const ODD_NAME = "<b>&\x1b[31m";

// A Morse well, measured twice at each distance, which every subcommand can work on.
const points = Array.from({ length: 14 }, (_, i) => 0.7 + i / 5).flatMap((r) =>
  [1, 1.001].map((depth) => [r, (1 - Math.exp(2 - 2 * r)) ** 2 - depth]),
);
const text = [`r,${ODD_NAME}`, ...points.map((point) => point.map((x) => x.toFixed(4)).join(","))].join("\n");
const table = writeFile("well.csv", text);

ogive(["regress", table, "-t", "r", "--save", "model.json"]);

const commands = [
  ["fill"],
  ["evaluate"],
  ["check"],
  ["describe"],
  ["report"],
  ["compare", "-t", ODD_NAME, "--by", "r"],
  ["regress", "-t", "r"],
  ["predict model.json"],
  ["kmeans"],
  ["cluster"],
  ["potential"],
];

describe.each(commands.map(([name, ...flags]) => ({ name, flags })))("$name", ({ name, flags }) => {
  const words = name.split(" ");
  test("reads standard input, and prints nothing but JSON", () => {
    const { status, stdout, stderr } = ogive([...words, "-", ...flags, "--json", "--quiet"], { input: text });
    expect([status, stderr, typeof JSON.parse(stdout)]).toEqual([0, "", "object"]);
  });

  test("exits with 1 and one line for a missing file", () => {
    const { status, stdout, stderr } = ogive([...words, "absent.csv", ...flags]);
    expect([status, stdout, stderr]).toEqual([1, "", 'error: There is no file "absent.csv".\n']);
  });

  test("exits quietly when nobody reads its output", async () => {
    const child = startOgive([...words, table, ...flags, "--quiet"]);
    child.stdout.destroy();
    const [stderr, ending] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect([stderr.join(""), ending]).toEqual(["", [0, null]]);
  });

  // These take no --plot.
  if (["report", "fill", "predict", "check"].includes(words[0])) return;
  test("keeps escapes and markup in a name as text", () => {
    const { status, stdout, stderr } = ogive([...words, table, ...flags, "--plot", `${name}.svg`]);
    expect([status, (stdout + stderr).includes("\x1b")]).toEqual([0, false]);
    expect(readFile(`${name}.svg`)).toMatch(/^<\?xml .*\n<svg xmlns=/);
    expect(readFile(`${name}.svg`)).not.toMatch(/<b>|[^\P{Cc}\n]|NaN/u);
  });
});

test("help lists the subcommands, and the version is the package's", () => {
  const { status, stdout } = ogive(["--help"]);
  expect([
    status,
    stdout
      .match(/^ {2}[a-z]+(?= {2})/gm)
      .join("")
      .trim()
      .split(/ +/),
  ]).toEqual([0, [...commands.map(([name]) => name.split(" ")[0]), "help"]]);
  expect(ogive(["help", "evaluate"]).stdout).toMatch(/Examples:\n.*\n {2}ogive evaluate /);
  expect(ogive(["--version"]).stdout).toBe(`${version}\n`);
});

test("help loads neither a library nor the plotting code", () => {
  const load = (path: string): string => {
    const code = readFileSync(path, "utf8");
    const imported = [...code.matchAll(/^(?:import|.*\bfrom) "(\.\/.*)";$/gm)];
    return code + imported.map(([, name]) => load(join(dirname(path), name))).join("");
  };
  const code = load(bundle());
  expect(code).toContain("cli/src/commands/fill.ts");
  expect(code).not.toMatch(/^\/\/ .*(cli\/src\/(actions|plots)|(infer|csv|stats|learn|cluster|potentials)\/src)\//m);
});

test.each([
  [[], /^Usage: ogive/],
  [["evalute", table], /Did you mean evaluate\?/],
  [["evaluate"], /Missing required argument 'FILE'/],
  [["evaluate", table, "other.csv"], /Too many arguments/],
  [["evaluate", table, "--fold", "3"], /Did you mean --folds\?/],
  [["evaluate", table, "--folds", "one"], /a whole number of at least 2/],
  [["evaluate", table, "--plot", "picture.png"], /Plots are SVG files/],
])("%j is bad usage", (words, message) => {
  const { status, stdout, stderr } = ogive(words);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(message)]);
});

test("NO_COLOR wins over FORCE_COLOR", () => {
  const hasColor = (env) => ogive(["describe", table], { env }).stdout.includes("\x1b[");
  expect([hasColor({ FORCE_COLOR: "1" }), hasColor({ FORCE_COLOR: "1", NO_COLOR: "1" })]).toEqual([true, false]);
});
