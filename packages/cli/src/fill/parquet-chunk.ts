// Encodes one column chunk anew, with hyparquet-writer.
import zlib from "node:zlib";
import type { ColumnMetaData, CompressionCodec } from "hyparquet";
import { ByteWriter } from "hyparquet-writer";
import { writeColumn } from "hyparquet-writer/src/column.js";
import { writeDataPageV2 } from "hyparquet-writer/src/datapage.js";
import { writeDictionaryPage } from "hyparquet-writer/src/dictionary.js";
import { snappyCompress } from "hyparquet-writer/src/snappy.js";
import { asStored, type Chunk } from "../input/parquet/chunk.js";
import type { FlatColumn } from "../input/parquet/table.js";
import type { Stored } from "../input/parquet/types.js";

type Encoder = Parameters<typeof writeColumn>[0]["column"];
type PageData = Parameters<typeof writeColumn>[0]["pageData"];

export interface EncodedChunk {
  bytes: Uint8Array;
  meta: ColumnMetaData;
}

const PAGE_BYTES = 2 ** 20;
/** A page of so many codes has at most that many bytes. */
const PAGE_CODES = PAGE_BYTES / 4;

const COMPRESSORS: Partial<Record<CompressionCodec, (bytes: Uint8Array) => Uint8Array>> = {
  UNCOMPRESSED: (bytes) => bytes,
  SNAPPY: snappyCompress,
  GZIP: (bytes) => zlib.gzipSync(bytes, { level: 3 }),
  BROTLI: (bytes) => zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } }),
  // From Node 22.15 on.
  ZSTD: (zlib as { zstdCompressSync?: (bytes: Uint8Array) => Uint8Array }).zstdCompressSync,
};

function pageOf(column: Encoder, codes: Int32Array, valueOf: (code: number) => Stored): PageData {
  const isOptional = column.element.repetition_type !== "REQUIRED";
  const values = new Array<Stored | null>(codes.length);
  const levels = new Array<number>(isOptional ? codes.length : 0);
  for (let i = 0; i < codes.length; i++) {
    values[i] = codes[i] < 0 ? null : valueOf(codes[i]);
    if (isOptional) levels[i] = codes[i] < 0 ? 0 : 1;
  }
  return { values, definitionLevels: levels, repetitionLevels: [], maxDefinitionLevel: Number(isOptional) };
}

function encodePlain(column: Encoder, values: Stored[], codes: Int32Array): EncodedChunk {
  const writer = new ByteWriter();
  const { chunk } = writeColumn({ writer, column, pageData: pageOf(column, codes, (code) => values[code]) });
  return { bytes: writer.getBytes(), meta: chunk.meta_data! };
}

/** The writer would look up every row's value to make a dictionary. The codes that were read spare it that. */
function encodeIndexed(column: Encoder, { values, codes }: Chunk): EncodedChunk {
  const dictionary: Stored[] = [];
  const byValue = new Map<unknown, number>();
  const renamed = new Int32Array(values.length).fill(-1);
  let nullCount = 0;
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    if (code < 0) nullCount++;
    if (code < 0 || renamed[code] >= 0) continue;
    const value = values[code];
    // A map takes -0 for 0.
    const key = typeof value === "object" ? Buffer.from(value).toString("latin1") : Object.is(value, -0) ? "-0" : value;
    if (!byValue.has(key)) byValue.set(key, dictionary.push(value) - 1);
    renamed[code] = byValue.get(key)!;
  }
  const writer = new ByteWriter();
  let size = writeDictionaryPage(writer, column, dictionary);
  const dataStart = writer.offset;
  for (let start = 0; start < codes.length; start += PAGE_CODES) {
    const pageData = pageOf(column, codes.subarray(start, start + PAGE_CODES), (code) => renamed[code]);
    size += writeDataPageV2({ writer, column, encoding: "RLE_DICTIONARY", pageData });
  }
  // The dictionary has the same least and greatest value as the rows.
  const { meta } = encodePlain({ ...column, codec: "UNCOMPRESSED" }, dictionary, Int32Array.from(dictionary.keys()));
  const counts = { null_count: BigInt(nullCount), nan_count: undefined };
  return {
    bytes: writer.getBytes(),
    meta: {
      ...{ ...meta, codec: column.codec!, encodings: ["PLAIN", "RLE_DICTIONARY"], num_values: BigInt(codes.length) },
      ...{ total_compressed_size: BigInt(writer.offset), total_uncompressed_size: BigInt(size) },
      ...{ dictionary_page_offset: 0n, data_page_offset: BigInt(dataStart) },
      statistics: meta.statistics && { ...meta.statistics, ...counts },
    },
  };
}

/** It has a dictionary if all of the old one's values came from one, since the first writer has already judged that. */
export function encodeChunk(chunk: Chunk, flat: FlatColumn, codec: CompressionCodec): EncodedChunk {
  const element = asStored(flat.element);
  const column: Encoder = {
    ...{ columnName: element.name, element, schemaPath: [{ name: "root" }, element], encoding: "PLAIN" },
    ...{ codec: COMPRESSORS[codec] ? codec : "SNAPPY", compressors: COMPRESSORS },
    ...{ stats: flat.conversion.sortsAsStored, pageSize: PAGE_BYTES, columnIndex: false, offsetIndex: false },
  };
  return chunk.isIndexed ? encodeIndexed(column, chunk) : encodePlain(column, chunk.values, chunk.codes);
}
