import { typeError } from "@ogive/kernel/internal/base";
import { decodeWindows1252 } from "./windows-1252.js";

/** How many bytes each judgement looks at. It is fixed, so that the verdict does not depend on the chunks. */
export const WINDOW = 16_384;

const SAVE_AS_CSV = "Open it in a spreadsheet and save it as CSV.";
const UNPACK = "Unpack it first.";
const EXPORT = "Export the table as CSV.";

/** The first bytes, in hexadecimal, of files that get mistaken for CSV. */
const SIGNATURES = [
  ["504b0304", "an Excel or OpenDocument workbook, or another ZIP archive", SAVE_AS_CSV],
  ["d0cf11e0", "an Excel workbook (.xls)", SAVE_AS_CSV],
  ["1f8b", "compressed with gzip", UNPACK],
  ["fd377a58", "compressed with xz", UNPACK],
  ["28b52ffd", "compressed with zstd", UNPACK],
  ["255044462d", "a PDF document", EXPORT],
  ["5041523115", "a Parquet file", EXPORT],
  ["53514c69746520666f726d6174203300", "a SQLite database", EXPORT],
  ["fffe0000", "UTF-32", "Save it as UTF-8."],
  ["0000feff", "UTF-32", "Save it as UTF-8."],
];

function hexStart(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export function refuseOtherFormats(caller: string, head: Uint8Array): void {
  const start = hexStart(head);
  const match = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (match) throw typeError("NOT_CSV", `${caller}: the file is ${match[1]}, which cannot be read. ${match[2]}`);
}

/** Text may have the odd control character, such as a colour code or NUL padding, but not many kinds of them. */
export function refuseBinary(caller: string, head: string): void {
  // eslint-disable-next-line no-control-regex
  const controls = head.match(/[\x00-\x08\x0e-\x19]/g) ?? [];
  const isDense = controls.length > head.length / 50 && new Set(controls).size > 2;
  if (!isDense && controls.length <= head.length * 0.6) return;
  throw typeError("NOT_CSV", `${caller}: the file holds binary data, not text. ${EXPORT}`);
}

/** The encoding that a byte-order mark declares. */
export function markedEncoding(head: Uint8Array): string | undefined {
  const start = hexStart(head);
  if (start.startsWith("efbbbf")) return "utf-8";
  return start.startsWith("fffe") ? "utf-16le" : start.startsWith("feff") ? "utf-16be" : undefined;
}

/** UTF-16 with no mark shows in its separators and digits, whose other byte is zero. */
export function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < head.length; i++) if (head[i] === 0) zeros[i & 1]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(2, head.length / 10)) return undefined;
  return odd > 8 * even ? "utf-16le" : even > 8 * odd ? "utf-16be" : undefined;
}

/** The length of the well-formed UTF-8 sequence at a position, or 0 if there is none. */
export function utf8Length(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if ((bytes[at + i] & 0xc0) !== 0x80) return 0;
  const least = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const most = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return bytes[at + 1] >= least && bytes[at + 1] <= most ? length : 0;
}

/** Whether well-formed sequences at least match the stray bytes in number, which no code page does by chance. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
  let lead = 0;
  for (let at = 0; at < bytes.length;) {
    const length = utf8Length(bytes, at);
    if (length !== 1) lead += length > 0 ? 1 : -1;
    at += length || 1;
  }
  return lead >= 0;
}

/**
 * A sample of the gibberish that the bytes make as Windows-1252, if they do. Western words have an accent here and
 * there; Cyrillic, Greek and East Asian text, read the same way, is nothing but accents and signs.
 */
export function gibberish(bytes: Uint8Array): string | undefined {
  const text = decodeWindows1252(bytes).replace(/([^ -~])\1+|\xa0/g, " ");
  const runs = (text.match(/[^\0-~]{3,}/g) ?? []).filter((run) => run.length > 3 || /[^\p{L}“”‘’«»…–—]/u.test(run));
  const inRuns = runs.reduce((sum, run) => sum + run.length, 0);
  return inRuns >= 4 && inRuns > 0.3 * text.replace(/[\0-~]+/g, "").length ? runs[0] : undefined;
}
