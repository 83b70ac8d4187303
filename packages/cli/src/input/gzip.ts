import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { dataError } from "../frame/errors.js";
import { checkHeap } from "./heap.js";
import type { Source } from "./source.js";

/** Twice what the most cells that a table may have take as CSV of short numbers. */
const MAX_UNPACKED = 8 * 2 ** 30;
/** What tables of numbers unpack to, roughly. */
const USUAL_RATIO = 3;

/** A gzipped source, unpacked anew for each pass, so that it takes no room in memory or on disk. */
export function gunzipped(packed: Source): Source {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    let size = 0;
    try {
      const gunzip = createGunzip({ chunkSize: 262_144 });
      for await (const chunk of pipeline(Readable.from(packed.chunks()), gunzip, () => {})) {
        size += (chunk as Buffer).length;
        if (size > MAX_UNPACKED) throw dataError("The file unpacks to more than the limit of 8 GiB.");
        checkHeap();
        yield chunk;
      }
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw code?.startsWith("Z_") ? dataError(`The gzip file is damaged or cut short: ${message}.`) : error;
    }
  }
  return { size: USUAL_RATIO * packed.size, isGzipped: true, chunks, close: packed.close };
}
