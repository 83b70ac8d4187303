// Reading CSV: against papaparse and uDSV, how the time grows with the input, and the memory that streaming takes.
// Usage: node bench/csv.mjs [--full]     With --full the stream is 1 GB rather than 100 MB.
import { formatCsv, parseCsv, streamCsv } from "@ogive/csv";
import Papa from "papaparse";
import { inferSchema, initParser } from "udsv";
import { agree, report, time } from "./lib/race.mjs";

const HEADER = "id,name,city,price,weight,count,active,day,comment\n";
const CITIES = ["Oslo", "Lima", "São Paulo", "Nairobi", "Kyoto", '"Portland, OR"'];

/** Rows of numbers, labels, booleans, dates and quoted text, with a few gaps, to about a number of characters. */
function mixedRows(size) {
  let state = 1;
  const next = (range) => (state = (state * 48271) % 2147483647) % range;
  const lines = [];
  for (let id = 1, length = 0; length < size; id++) {
    const day = new Date(1.6e12 + next(2000) * 864e5).toISOString().slice(0, 10);
    const comment = next(5) === 0 ? `"said ""yes"", order ${next(1e5)}"` : `order ${next(1e5)} shipped`;
    const numbers = [(next(1e5) / 100).toFixed(2), next(20) === 0 ? "" : next(1e6) / 1e4, next(500)];
    lines.push(`${[id, `user${next(1e6)}`, CITIES[next(6)], ...numbers, next(2) === 0, day, comment]}\n`);
    length += lines.at(-1).length;
  }
  return lines.join("");
}

// This comes first, since the peak is that of the whole process.
async function streaming(size) {
  const block = Buffer.from(mixedRows(1e6));
  const repeats = Math.ceil(size / block.length);
  function* chunks() {
    yield Buffer.from(HEADER);
    for (let i = 0; i < repeats; i++) yield block;
  }
  const start = performance.now();
  let count = 0;
  for await (const rows of streamCsv(chunks())) count += rows.length;
  const speed = size / 1000 / (performance.now() - start);
  agree("streaming", count, repeats * (block.toString().split("\n").length - 1));
  const peak = process.resourceUsage().maxRSS / 1024;
  console.log(`Streaming ${size / 1e6} MB: ${speed.toFixed(0)} MB/s, ${peak.toFixed(0)} MiB at peak`);
}

function racing() {
  const text = HEADER + mixedRows(1e7);
  // papaparse leaves a date without a time as text.
  const digest = (rows) =>
    rows.map((row) => [row.id, row.city, row.weight, row.active, +new Date(row.day), row.comment]);
  const best = (read) => {
    const { ms, result } = time(read);
    return { ms, values: digest(result) };
  };
  const ours = best(() => parseCsv(text).rows);
  const peers = {
    "papaparse, dynamicTyping": () =>
      Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data,
    "uDSV, typed objects": () => initParser(inferSchema(text)).typedObjs(text),
  };
  for (const [name, read] of Object.entries(peers)) {
    const theirs = best(read);
    agree(name, ours.values, theirs.values);
    report("parse 10 MB of mixed columns", ours.ms, name, theirs.ms);
  }
  const { rows } = parseCsv(text);
  const written = time(() => formatCsv(rows), 3);
  const unparsed = time(() => Papa.unparse(rows, { newline: "\n", escapeFormulae: true }), 3);
  agree("format", digest(parseCsv(written.result).rows), digest(parseCsv(unparsed.result).rows));
  report("format the same rows", written.ms, "papaparse", unparsed.ms);
}

async function scaling() {
  const wide = (count, cell) => Array.from({ length: count }, (_, i) => cell(i)).join(",");
  const shapes = {
    rows: (size) => HEADER + mixedRows(size),
    "one bare cell": (size) => `a,b\n1,${"x".repeat(size)}\n`,
    "one cell of digits": (size) => `a,b\n1,${"1".repeat(size)}x\n`,
    "one cell of quotes and lines": (size) => `a,b\n1,"${'say ""a"",\n'.repeat(size / 10)}"\n`,
    "one wide row": (size) => `${wide(size / 200, (i) => `c${i}`)}\n${wide(size / 200, (i) => `"${i}"`)}\n`,
  };
  const streamed = async (text) => {
    const chunks = Array.from({ length: Math.ceil(text.length / 4096) }, (_, i) => text.substr(4096 * i, 4096));
    let least = Infinity;
    for (let run = 0; run < 3; run++) {
      const start = performance.now();
      for await (const rows of streamCsv(chunks)) agree("scaling", rows.length > 0, true);
      least = Math.min(least, performance.now() - start);
    }
    return least;
  };
  for (const [name, make] of Object.entries(shapes)) {
    const [small, large] = [make(1e6), make(1e7)];
    const whole = time(() => parseCsv(large), 3).ms / time(() => parseCsv(small), 3).ms;
    const stream = (await streamed(large)) / (await streamed(small));
    console.log(
      `Ten times the input, ${name}:`.padEnd(52),
      `whole ${whole.toFixed(1)}x   streamed ${stream.toFixed(1)}x`,
    );
  }
}

await streaming(process.argv.includes("--full") ? 1e9 : 1e8);
racing();
await scaling();
