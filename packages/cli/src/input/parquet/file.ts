// A Parquet file's footer, and its column chunks as the values that they store.
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import {
  type ColumnMetaData,
  type Compressors,
  type FileMetaData,
  parquetMetadata,
  type SchemaElement,
} from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { readColumn } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { dataError } from "../../frame/errors.js";
import type { Stored } from "./types.js";

/** The most bytes that one column of one row group may unpack to. */
const MAX_UNPACKED_CHUNK = 2 ** 30;

export const DECOMPRESSORS: Compressors = {
  ...compressors,
  GZIP: (bytes, size) => gunzipSync(bytes, { maxOutputLength: size || 1 }),
  BROTLI: (bytes, size) => brotliDecompressSync(bytes, { maxOutputLength: size || 1 }),
};

export interface ParquetFile {
  bytes: Uint8Array;
  metadata: FileMetaData;
}

export function damaged(error: unknown): Error {
  const cause = (error instanceof Error ? error.message : String(error)).replace(/^parquet /, "");
  return dataError(`The Parquet file is damaged, or uses what cannot be read: ${cause}.`);
}

/** Where a chunk's pages start. Some writers give 0 for a dictionary that is not there. */
export function chunkStart({ dictionary_page_offset: dictionary, data_page_offset: data }: ColumnMetaData): number {
  return Number(dictionary && (dictionary < data || !data) ? dictionary : data);
}

export function chunkBytes({ bytes }: ParquetFile, chunk: ColumnMetaData): Uint8Array {
  return bytes.subarray(chunkStart(chunk), chunkStart(chunk) + Number(chunk.total_compressed_size));
}

export function openParquetFile(bytes: Uint8Array): ParquetFile {
  const ending = Buffer.from(bytes.subarray(-4)).toString("latin1");
  const encrypted = dataError("The Parquet file is encrypted. Write a copy without encryption first.");
  if (ending === "PARE") throw encrypted;
  if (ending !== "PAR1") throw dataError("The Parquet file has no footer. Is it cut short?");
  let metadata: FileMetaData;
  try {
    metadata = parquetMetadata(bytes, { geoparquet: false });
  } catch (error) {
    throw damaged(error);
  }
  const file = { bytes, metadata };
  for (const { meta_data: chunk, file_path, crypto_metadata } of metadata.row_groups.flatMap(
    ({ columns }) => columns,
  )) {
    if (crypto_metadata) throw encrypted;
    if (!chunk || file_path || chunkBytes(file, chunk).length < chunk.total_compressed_size) {
      throw damaged("a column lies outside the file");
    }
    if (chunk.total_uncompressed_size > MAX_UNPACKED_CHUNK) {
      const name = JSON.stringify(chunk.path_in_schema.join("."));
      throw dataError(
        `Column ${name} unpacks to more than the limit of 1 GiB for one row group. Write smaller groups.`,
      );
    }
  }
  return file;
}

/** An element with nothing that would make hyparquet convert its values. INT96 is stored as any 12 bytes are. */
export function asStored({ name, type, type_length, repetition_type }: SchemaElement): SchemaElement {
  if (type === "INT96") return { name, type: "FIXED_LEN_BYTE_ARRAY", type_length: 12, repetition_type };
  return { name, type, type_length, repetition_type };
}

/** The values of a column that is not nested, in one row group. */
export function readChunk(file: ParquetFile, group: number, leaf: number, given: SchemaElement): (Stored | null)[] {
  const { columns, num_rows } = file.metadata.row_groups[group];
  const chunk = columns[leaf].meta_data!;
  const { buffer, byteOffset, length } = chunkBytes(file, chunk);
  const element = asStored(given);
  const node = { element, children: [], count: 1, path: [element.name] };
  const root = { element: file.metadata.schema[0], children: [node], count: 2, path: [] };
  try {
    const { data } = readColumn(
      { view: new DataView(buffer, byteOffset, length), offset: 0 },
      { groupStart: 0, selectStart: 0, selectEnd: Number(num_rows), groupRows: Number(num_rows) },
      {
        ...{ pathInSchema: node.path, type: element.type!, element, schemaPath: [root, node] },
        ...{ codec: chunk.codec, compressors: DECOMPRESSORS, parsers: DEFAULT_PARSERS, utf8: false },
      },
    );
    const pages = data.map((page) => (Array.isArray(page) ? page : Array.from(page as ArrayLike<Stored>)));
    const values = pages.length === 1 ? pages[0] : ([] as (Stored | null)[]).concat(...pages);
    if (values.length !== Number(num_rows)) throw new Error(`column ${JSON.stringify(element.name)} is cut short`);
    return values;
  } catch (error) {
    throw damaged(error);
  }
}
