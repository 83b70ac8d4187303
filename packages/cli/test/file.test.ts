import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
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

test("a link to a file that is not there yet is followed, and a circle of links is refused", async () => {
  const { place } = existingFile();
  const at = (name: string) => join(place, name);
  symlinkSync("second", at("first"));
  symlinkSync("new.csv", at("second"));
  await writeWhole(at("first"), "new");
  expect([lstatSync(at("first")).isSymbolicLink(), readFileSync(at("new.csv"), "utf8")]).toEqual([true, "new"]);
  symlinkSync("circle", at("circle"));
  expect(() => checkWritable(at("circle"))).toThrow("lead in a circle");
  symlinkSync("none/new.csv", at("astray"));
  expect(() => checkWritable(at("astray"))).toThrow("its folder does not exist");
});

// Only root can make a file that is another user's.
describe.runIf(process.getuid?.() === 0)("a replaced file keeps its owner", () => {
  test("when root writes it", async () => {
    const { path } = existingFile();
    chownSync(path, 1234, 5678);
    await writeWhole(path, "new");
    expect(statSync(path)).toMatchObject({ uid: 1234, gid: 5678, size: 3 });
  });

  test("when the writer may not give files away", async () => {
    const { place, path } = existingFile();
    const handle = await open(path);
    const chown = vi.spyOn(Object.getPrototypeOf(handle), "chown").mockRejectedValue(new Error("EPERM"));
    await handle.close();
    chownSync(path, 1234, 5678);
    await writeWhole(path, "newer");
    chown.mockRestore();
    expect([statSync(path).uid, readFileSync(path, "utf8"), readdirSync(place)]).toEqual([
      1234,
      "newer",
      ["table.csv"],
    ]);
  });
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
