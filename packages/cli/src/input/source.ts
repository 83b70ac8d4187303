import { joinBytes } from "@ogive/csv/internal";
import { dataError } from "../frame/errors.js";
import { checkHeap } from "./heap.js";

export const CHUNK_SIZE = 262_144;
/** The most bytes of a workbook or a Parquet file, which are held whole. */
const MAX_HELD = 2 ** 31;

/** The input's bytes, which can be read from the start any number of times. */
export interface Source {
  /** Of a gzipped file, a guess at what it unpacks to. */
  size: number;
  isGzipped?: boolean;
  chunks(): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

export function memorySource(parts: readonly Uint8Array[]): Source {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (const part of parts) {
      for (let at = 0; at < part.length; at += CHUNK_SIZE) {
        checkHeap();
        yield part.subarray(at, at + CHUNK_SIZE);
      }
    }
  }
  return { size: parts.reduce((sum, { length }) => sum + length, 0), chunks, close: async () => {} };
}

/** How a source starts, with one character for each byte. */
export async function firstBytes(source: Source, count: number): Promise<string> {
  let start = "";
  for await (const chunk of source.chunks()) {
    start += String.fromCharCode(...chunk.subarray(0, count - start.length));
    if (start.length === count) break;
  }
  return start;
}

export async function allBytes(source: Source): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source.chunks()) {
    parts.push(chunk);
    size += chunk.length;
    if ((source.isGzipped ? size : source.size) > MAX_HELD) {
      throw dataError("The file is over the limit of 2 GiB for a workbook or a Parquet file.");
    }
  }
  return joinBytes(parts);
}
