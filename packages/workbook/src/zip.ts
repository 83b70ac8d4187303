// A workbook is a zip archive. Parts that do not change are copied still packed. A gzip codec does the packing: a gzip
// file is a zip entry's data, checksum and size in other wrapping, so the codec checks and computes those too.
import { rangeError, show } from "@ogive/kernel/internal/base";
import { ByteList, decode } from "./bytes.js";
import type { Codec } from "./codec.js";
import { CALLER, damaged, encrypted, MAX_UNPACKED, tooLargeUnpacked } from "./errors.js";

const [LOCAL, CENTRAL, END, END_64] = [0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50];
const [STORED, DEFLATED] = [0, 8];
const [IS_ENCRYPTED, HAS_UTF8_NAME] = [1, 0x800];
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);
/** In the place of a size or an offset that is in the entry's Zip64 field. */
const ELSEWHERE = 0xffffffff;

interface Entry {
  name: Uint8Array;
  flags: number;
  method: number;
  time: number;
  checksum: number;
  size: number;
  data: Uint8Array;
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Little-endian fields, each given as its width in bytes and its value. */
function fields(...pairs: [width: 2 | 4, value: number][]): Uint8Array {
  return Uint8Array.from(pairs.flatMap(([width, value]) => Array.from({ length: width }, (_, i) => value >>> (8 * i))));
}

function readEntries(bytes: Uint8Array): Entry[] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== END) end--;
  const end64 = end >= 20 && long(end - 20) === 0x07064b50 ? huge(end - 12) : undefined;
  if (end64 !== undefined && long(end64) !== END_64) throw new RangeError();
  const count = end64 === undefined ? short(end + 10) : huge(end64 + 32);
  const entries: Entry[] = [];
  for (let at = end64 === undefined ? long(end + 16) : huge(end64 + 48); entries.length < count;) {
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let wide = nameEnd;
    while (wide < extraEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
    let wideCount = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((place) =>
      long(at + place) === ELSEWHERE ? huge(wide + 4 + 8 * wideCount++) : long(at + place),
    );
    const start = offset + 30 + short(offset + 26) + short(offset + 28);
    if (long(at) !== CENTRAL || long(offset) !== LOCAL || start + packedSize > bytes.length) throw new RangeError();
    entries.push({
      ...{ name: bytes.subarray(at + 46, nameEnd), data: bytes.subarray(start, start + packedSize), size },
      ...{ flags: short(at + 8), method: short(at + 10), time: long(at + 12), checksum: long(at + 16) },
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

/** Names of parts ignore letter case. */
const keyOf = (name: string): string => name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

export class Zip {
  readonly #entries: Entry[];
  readonly #byName: Map<string, Entry>;
  #unpacked = 0;

  constructor(
    bytes: Uint8Array,
    readonly codec: Codec,
  ) {
    try {
      this.#entries = readEntries(bytes);
    } catch {
      throw damaged("its list of parts cannot be read, as when a file is cut short");
    }
    if (this.#entries.some(({ flags }) => flags & IS_ENCRYPTED)) throw encrypted();
    // Entries that share their data would each be written out in full.
    const packed = this.#entries.reduce((sum, { data }) => sum + data.length, 0);
    if (packed > bytes.length) throw damaged("its parts overlap");
    this.#byName = new Map(this.#entries.map((entry) => [keyOf(decode(entry.name)), entry]));
  }

  has(name: string): boolean {
    return this.#byName.has(keyOf(name));
  }

  async unpack(name: string): Promise<Uint8Array> {
    const entry = this.#byName.get(keyOf(name));
    if (!entry) throw damaged(`its part ${show(name)} is missing`);
    const { method, data, checksum, size } = entry;
    if (this.#unpacked + size > MAX_UNPACKED) throw tooLargeUnpacked(this.#unpacked + size);
    this.#unpacked += size;
    if (method === STORED) return data;
    const packed = new ByteList(data.length + 18);
    for (const part of [GZIP_HEADER, data, fields([4, checksum], [4, size])]) packed.add(part);
    try {
      const bytes = await this.codec.gunzip(packed.bytes, size);
      if (bytes.length === size) return bytes;
    } catch {
      // Reported below, as a wrong size is.
    }
    throw damaged(`its part ${show(name)} does not unpack to what was stored`);
  }

  /** The archive with some parts replaced, in the order that it had. */
  async repack(replaced: ReadonlyMap<string, Uint8Array>): Promise<Uint8Array> {
    const fresh = new Map<Entry, Entry>();
    for (const [name, bytes] of replaced) {
      const old = this.#byName.get(keyOf(name))!;
      const packed = await this.codec.gzip(bytes);
      const checksum = viewOf(packed).getUint32(packed.length - 8, true);
      const data = packed.subarray(GZIP_HEADER.length, -8);
      fresh.set(old, { ...old, method: DEFLATED, checksum, size: bytes.length, data });
    }
    const [body, list] = [new ByteList(), new ByteList()];
    for (const old of this.#entries) {
      const { name, flags, method, time, checksum, size, data } = fresh.get(old) ?? old;
      if (Math.max(size, body.length + data.length) >= ELSEWHERE || this.#entries.length > 0xffff) {
        throw rangeError("TOO_LARGE", `${CALLER}: a workbook of over 4 GiB, or 65,535 parts, cannot be written.`);
      }
      const shared = [
        fields([2, 20], [2, flags & HAS_UTF8_NAME], [2, method], [4, time], [4, checksum]),
        fields([4, data.length], [4, size], [2, name.length], [2, 0]),
      ];
      const place = fields([2, 0], [2, 0], [2, 0], [4, 0], [4, body.length]);
      for (const part of [fields([4, CENTRAL], [2, 20]), ...shared, place, name]) list.add(part);
      for (const part of [fields([4, LOCAL]), ...shared, name, data]) body.add(part);
    }
    const count = this.#entries.length;
    const end = fields([4, END], [4, 0], [2, count], [2, count], [4, list.length], [4, body.length], [2, 0]);
    for (const part of [list.bytes, end]) body.add(part);
    return body.bytes;
  }
}
