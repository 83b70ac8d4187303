import { gunzipSync, gzipSync } from "node:zlib";
import type { Codec } from "@ogive/workbook";

export const ZLIB: Codec = {
  // A sheet's XML repeats itself so much that a fast level packs it nearly as well as the usual 6.
  gzip: (bytes) => gzipSync(bytes, { level: 2, chunkSize: 2 ** 20 }),
  gunzip: (bytes, size) => gunzipSync(bytes, { chunkSize: size + 64, maxOutputLength: size + 1 }),
};
