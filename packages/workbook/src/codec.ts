import { ByteList } from "./bytes.js";

/** Packs and unpacks gzip files that have the plain ten-byte header. */
export interface Codec {
  gzip(bytes: Uint8Array): Uint8Array | Promise<Uint8Array>;
  /** Throws on damage. It need not go on past `size` bytes. */
  gunzip(bytes: Uint8Array, size: number): Uint8Array | Promise<Uint8Array>;
}

/** A stream works through all of a slice before its reader has a say. */
const SLICE = 65_536;

async function pump(bytes: Uint8Array, stream: GenericTransformStream, most = Infinity): Promise<Uint8Array> {
  let at = 0;
  const source = new ReadableStream({
    pull: (controller) =>
      at < bytes.length ? controller.enqueue(bytes.subarray(at, (at += SLICE))) : controller.close(),
  });
  const reader = source.pipeThrough<Uint8Array>(stream).getReader();
  const output = new ByteList(most < Infinity ? most : undefined);
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    output.add(next.value);
    if (output.length > most) await reader.cancel();
  }
  return output.bytes;
}

/** The streams that browsers and Node both have. */
export const PLATFORM_CODEC: Codec = {
  gzip: (bytes) => pump(bytes, new CompressionStream("gzip")),
  gunzip: (bytes, size) => pump(bytes, new DecompressionStream("gzip"), size),
};
