import { pipeline, Readable } from "node:stream";
import { createGzip } from "node:zlib";
import type { Chunks } from "./file.js";

/** The packing runs on another thread, while the next chunks are made. */
export function gzipped(chunks: Chunks): Chunks {
  return pipeline(Readable.from(chunks), createGzip({ chunkSize: 262_144 }), () => {});
}
