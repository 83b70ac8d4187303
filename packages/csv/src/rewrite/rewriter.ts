import { getOwn, isMissing, rangeError } from "@ogive/kernel/internal/base";
import { Decoder, joinBytes } from "../bytes/decoder.js";
import { encoderFor, escapeStrayByte } from "../bytes/encoder.js";
import { type Reader, slices } from "../reader.js";
import { checkSettings } from "../settings.js";
import type { CsvOptions } from "../types.js";
import { readWhole } from "../whole.js";
import { libraryVoice, type Voice } from "../wording.js";
import { Patcher, type RowEdit } from "./patcher.js";
import { speller } from "./spell.js";

/** Gives a function that turns each chunk of a file, which `reader` has been through, into the edited file's bytes. */
export function byteRewriter(
  voice: Voice,
  reader: Reader,
  edits: Iterable<RowEdit>,
): (chunk: Uint8Array, isLast: boolean) => Uint8Array {
  const decoder = new Decoder(voice, reader.encoding, escapeStrayByte);
  const patcher = new Patcher(voice.caller, reader.layout!, edits);
  const encode = encoderFor(voice.caller, reader.encoding);
  return (chunk, isLast) => encode(patcher.push(decoder.decode(chunk, isLast), isLast));
}

/**
 * The file with its gaps filled and nothing else changed: same encoding, separator, quoting, line ends and titles.
 * `filled` holds the rows that `parseCsv(input, options)` gave, in order, with values in some of their gaps. Each
 * value is spelled like the rest of its column.
 */
export function rewriteCsv(input: string, filled: readonly object[], options?: CsvOptions): string;
export function rewriteCsv(input: Uint8Array, filled: readonly object[], options?: CsvOptions): Uint8Array;
export function rewriteCsv(
  input: string | Uint8Array,
  filled: readonly object[],
  options: CsvOptions = {},
): string | Uint8Array {
  const voice = libraryVoice("rewriteCsv");
  const { rows, lines, plans, reader } = readWhole<Record<string, unknown>>(input, checkSettings(voice, options));
  if (rows.length !== filled.length) {
    throw rangeError("LENGTH_MISMATCH", `rewriteCsv: the file has ${rows.length} rows, but got ${filled.length}.`);
  }
  const columns = plans.map((plan) => ({ ...plan, spell: speller(plan) }));
  const edits = rows.flatMap((row, i) => {
    const gaps = columns.filter(({ name }) => isMissing(row[name]) && !isMissing(getOwn(filled[i], name)));
    const cells = gaps.map(({ name, index, spell }) => ({ index, text: spell(getOwn(filled[i], name)) }));
    return cells.length > 0 ? [{ line: lines[i], cells }] : [];
  });
  if (typeof input === "string") return new Patcher(voice.caller, reader.layout!, edits).push(input, true);
  const rewrite = byteRewriter(voice, reader, edits);
  const parts = Array.from(slices(input), (slice) => rewrite(slice as Uint8Array, false));
  return joinBytes([...parts, rewrite(new Uint8Array(0), true)]);
}
