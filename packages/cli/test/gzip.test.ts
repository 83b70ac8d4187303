import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { folder, ogive, ogiveJson, readFile, writeFile } from "./harness.js";

const csv = (last: string) => `kind;size\r\n${"a;1,5\r\nb;5,5\r\n".repeat(10)}b;${last}\r\n`;
const unpacked = (name: string) => gunzipSync(readFileSync(join(folder, name))).toString();

test("fill packs its output like its input, unless the output's name says otherwise", () => {
  const name = writeFile("sizes.csv.gz", gzipSync(csv("")));
  ogive(["fill", name, "-o", "plain.csv"]);
  ogive(["fill", "plain.csv", "-o", "packed.csv.gz"]);
  const piped = ogive(["fill", "-"], { input: gzipSync(csv("")) }).bytes;
  ogive(["fill", name, "-o", name]);
  const outputs = [readFile("plain.csv"), unpacked("packed.csv.gz"), gunzipSync(piped).toString(), unpacked(name)];
  expect(outputs).toEqual(Array(4).fill(csv("5,5")));
});

test("other commands read it, in several members too", () => {
  const input = Buffer.concat([gzipSync('{"n":1}\n'), gzipSync('{"n":3}\n')]);
  expect(JSON.stringify(ogiveJson(["describe", "-"], { input }))).toContain('"mean":2');
});

test("a file that is cut short is refused, and left as it is", () => {
  const input = gzipSync(csv("")).subarray(0, -6);
  const name = writeFile("short.csv.gz", input);
  const { status, stderr } = ogive(["fill", name, "-o", name]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("gzip file is damaged or cut short")]);
  expect(readFileSync(join(folder, name))).toEqual(input);
});

test("the limit on a file read whole holds for what it unpacks to", () => {
  const member = gzipSync("1,2\n".repeat(2 ** 18));
  const { stderr } = ogive(["describe", "-"], { input: Buffer.concat(Array(300).fill(member)) });
  expect(stderr).toContain("the limit is 256 MiB");
});
