import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCsv, readCsv, streamCsv } from "@ogive/csv";
import { collect, cut } from "./support.js";

const PENGUINS = "datasets/penguins.csv";

test("every kind of source gives the rows, columns and notes of the whole file", async () => {
  const { rows, ...rest } = readCsv(PENGUINS);
  const blob = new Blob(await createReadStream(PENGUINS).toArray());
  for (const source of [
    PENGUINS,
    blob,
    blob.stream(),
    createReadStream(PENGUINS),
    createReadStream(PENGUINS, "utf8"),
  ]) {
    const stream = streamCsv(source);
    expect(await collect(stream)).toEqual(rows);
    expect({ columns: stream.columns, dialect: stream.dialect, notes: stream.notes }).toEqual(rest);
  }
});

test("streaming equals whole reading, faults included, wherever the chunks are cut", async () => {
  const piece = fc.constantFrom(
    ",",
    ",",
    ";",
    "\n",
    "\r\n",
    "\r",
    '"',
    '""',
    " ",
    "1",
    "2,5",
    "é",
    "😀",
    "x",
    "NA",
    "\\",
  );
  const text = fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => pieces.join(""));
  const lengths = fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1 });
  const encoding = fc.constantFrom("utf8", "utf16le", "latin1");
  // The long start uses up the samples that detection buffers, so that the cuts reach the decoder and the splitter.
  const long = `a,b,c\n${`é${"x".repeat(1500)},y,z\n`.repeat(45)}`;
  const outcome = (read: () => unknown) =>
    Promise.resolve()
      .then(read)
      .catch((error) => `${error.code} ${error.message.replace(/^\w+/, "")}`);
  await fc.assert(
    fc.asyncProperty(fc.constantFrom("", long), text, lengths, encoding, async (start, tail, lengths, encoding) => {
      const [head, rest] = [start, tail].map((part) => Buffer.from(part, encoding));
      const whole = await outcome(() => parseCsv(Buffer.concat([head, rest])).rows);
      expect(await outcome(() => collect(streamCsv([head, ...cut(rest, lengths)])))).toEqual(whole);
      expect(String(whole)).not.toMatch(/^undefined/);
    }),
    { numRuns: 600 },
  );
});

const numbers = (count: number, cell = "1,2") => `a,b\n${`${cell}\n`.repeat(count)}`;

test.each([
  ["a word", "1,oops", "oops"],
  ["a code", "1,007", "007"],
  ["a percentage", "1,5%", "5%"],
])("%s that comes late is reported with its line", async (_, line, cell) => {
  const reading = collect(streamCsv([numbers(12_345), `${line}\n1,2\n`]));
  await expect(reading).rejects.toMatchObject({
    code: "MIXED_TYPES",
    message: expect.stringContaining(`line 12347 has "${cell}"`),
  });
});

test("a late cell that shows the earlier ones were misread is reported", async () => {
  const reading = collect(streamCsv([`a\tb\n${"1\t1,234\n".repeat(10_500)}1\t1,5\n`]));
  await expect(reading).rejects.toThrow('line 10502 has "1,5"');
});

test("late gaps, late first values and a late decimal mark are no contradiction", async () => {
  const text = `a;b;c\n${"1;;3\n".repeat(11_000)}NA;2024-01-31;2,5\n`;
  expect(await collect(streamCsv([text]))).toEqual(parseCsv(text).rows);
});

test("a rule settles a column beforehand", async () => {
  const rows = await collect(streamCsv([numbers(11_000), "1,oops\n"], { columns: { b: "text" } }));
  expect([rows[0].b, rows.at(-1)!.b]).toEqual(["2", "oops"]);
});

test("leaving early closes the source, and a source's error comes through", async () => {
  const source = Readable.from(
    (function* () {
      for (yield "a,b\n"; ;) yield "1,2\n".repeat(1000);
    })(),
  );
  for await (const rows of streamCsv(source)) if (rows.length > 0) break;
  expect(source.destroyed).toBe(true);
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("cut off")) });
  await expect(collect(streamCsv(broken))).rejects.toThrow("cut off");
});

test("a cell may span many chunks", async () => {
  const cell = 'line "one",\n'.repeat(100_000).trim();
  const text = `a,b\n1,"${cell.replaceAll('"', '""')}"\n2,x\n`;
  expect(await collect(streamCsv(cut(text, [1000])))).toEqual([
    { a: 1, b: cell },
    { a: 2, b: "x" },
  ]);
});
