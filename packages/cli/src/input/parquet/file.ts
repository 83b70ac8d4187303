// A Parquet file's footer, and where its column chunks lie.
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { type ColumnMetaData, type Compressors, type FileMetaData, parquetMetadata } from "hyparquet";
import { compressors } from "hyparquet-compressors";
import { dataError } from "../../frame/errors.js";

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
