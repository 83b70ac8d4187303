import { Decoder, type Settings } from "@ogive/csv/internal";
import type { InputFlags } from "./flags.js";
import type { Source } from "./source.js";

/** Whether the input is JSON or JSON Lines, by the flag, or else by how it starts, or else by its name. */
export async function isJson(file: string, source: Source, flags: InputFlags, settings: Settings): Promise<boolean> {
  if (flags.format) return flags.format !== "csv";
  const decoder = new Decoder(settings.voice, settings.encoding);
  let start = "";
  for await (const chunk of source.chunks()) {
    start = (start + decoder.decode(chunk, false)).trimStart();
    if (start.length > 100) break;
  }
  if (start.length <= 100) start = (start + decoder.decode(new Uint8Array(0), true)).trimStart();
  return /^(?:\{\s*["}]|\[\s*[[\]{])/.test(start) || /\.(?:jsonl?|ndjson)$/i.test(file);
}
