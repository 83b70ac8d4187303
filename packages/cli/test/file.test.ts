import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { checkWritable, writeWhole } from "../src/output/file.js";
import { bundle, folder } from "./harness.js";

function existingFile() {
  const place = mkdtempSync(join(folder, "out-"));
  const path = join(place, "table.csv");
  writeFileSync(path, "old");
  return { place, path };
}

test("a file is replaced only once its last chunk is in", async () => {
  const { place, path } = existingFile();
  function* chunks() {
    yield "né";
    expect(readFileSync(path, "utf8")).toBe("old");
    yield Uint8Array.of(119);
  }
  await writeWhole(path, chunks());
  expect(readFileSync(path, "utf8")).toBe("néw");
  expect(readdirSync(place)).toEqual(["table.csv"]);
});

test("a replaced file keeps its permissions, and a link to it stays a link", async () => {
  const { place, path } = existingFile();
  const link = join(place, "link.csv");
  chmodSync(path, 0o600);
  symlinkSync(path, link);
  await writeWhole(link, "new");
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect([readFileSync(path, "utf8"), statSync(path).mode & 0o777]).toEqual(["new", 0o600]);
});

test.each([
  ["a failure", "fail", [1, null]],
  ["Ctrl-C", "SIGINT", [null, "SIGINT"]],
  ["being told to end", "SIGTERM", [null, "SIGTERM"]],
])("%s half way leaves the old file and nothing else", async (_, how, ending) => {
  const { place, path } = existingFile();
  const child = spawn(process.execPath, [
    bundle(fileURLToPath(new URL("fixtures/half-write.ts", import.meta.url))),
    path,
  ]);
  await once(child.stdout, "data");
  expect(readdirSync(place)).toHaveLength(2);
  if (how === "fail") child.stdin.end();
  else child.kill(how);
  expect(await once(child, "exit")).toEqual(ending);
  expect(readdirSync(place)).toEqual(["table.csv"]);
  expect(readFileSync(path, "utf8")).toBe("old");
});

test("a path that cannot be written is refused with the reason", () => {
  const { place, path } = existingFile();
  expect(() => checkWritable(place)).toThrow("it is a folder");
  expect(() => checkWritable(join(place, "none", "a.csv"))).toThrow("its folder does not exist");
  expect(() => checkWritable(join(path, "a.csv"))).toThrow("its folder does not exist");
  expect(() => checkWritable(`${place}/./table.csv`, { input: path })).toThrow("is the input file");
});
