import { randomUUID } from "node:crypto";
import { fstatSync, readSync } from "node:fs";
import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { explainFileError } from "@ogive/csv/internal";
import { dataError } from "../frame/errors.js";
import { checkHeap } from "./heap.js";
import { CALLER } from "./settings.js";
import { CHUNK_SIZE, firstBytes, memorySource, type Source } from "./source.js";

/** A pipe is held in memory up to this size, and past it in a temporary file. */
const MOST_IN_MEMORY = 16_777_216;

async function fileSource(handle: FileHandle): Promise<Source> {
  const { size, mtimeMs } = await handle.stat();
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let position = 0; position < size;) {
      const buffer = Buffer.allocUnsafe(Math.min(CHUNK_SIZE, size - position));
      // Nothing else is waiting to run, and a round trip to the thread pool costs more than the read.
      const bytesRead = readSync(handle.fd, buffer, { position });
      if (bytesRead === 0 || fstatSync(handle.fd).mtimeMs !== mtimeMs) {
        throw dataError("The file changed while it was being read. Try again when nothing is writing to it.");
      }
      position += bytesRead;
      checkHeap();
      yield buffer.subarray(0, bytesRead);
    }
  }
  return { size, chunks, close: () => handle.close() };
}

/** The file has no name from the start, so that nothing is left behind however the process ends. */
async function openSpool(): Promise<FileHandle> {
  const path = join(tmpdir(), `ogive-${randomUUID()}`);
  const handle = await open(path, "wx+", 0o600);
  await unlink(path);
  return handle;
}

async function pipeSource(stream: AsyncIterable<Uint8Array>): Promise<Source> {
  const held: Uint8Array[] = [];
  let size = 0;
  let spool: FileHandle | undefined;
  for await (const chunk of stream) {
    held.push(chunk);
    size += chunk.length;
    if (size <= MOST_IN_MEMORY) continue;
    spool ??= await openSpool();
    for (const part of held.splice(0)) await spool.writeFile(part);
  }
  return spool ? fileSource(spool) : memorySource(held);
}

async function openAsIs(file: string): Promise<Source> {
  if (file === "-") return pipeSource(process.stdin);
  try {
    const handle = await open(file);
    return await ((await handle.stat()).isFile() ? fileSource(handle) : pipeSource(handle.createReadStream()));
  } catch (error) {
    throw explainFileError(CALLER, file, error);
  }
}

/** Opens a path, or standard input for "-", and unpacks it if it is gzipped. */
export async function openSource(file: string): Promise<Source> {
  const source = await openAsIs(file);
  return (await firstBytes(source, 2)) === "\x1f\x8b" ? (await import("./gzip.js")).gunzipped(source) : source;
}
