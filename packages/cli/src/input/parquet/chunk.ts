// A column chunk as the values that it stores. hyparquet decodes the pages; its own way of putting them together is made
// for nested lists, and takes longer than all the rest.
import type { SchemaElement } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { chunkBytes, damaged, DECOMPRESSORS, type ParquetFile } from "./file.js";
import type { Stored } from "./types.js";

type Decoder = Parameters<typeof readPage>[2];

/** Each row's code is the place of its value, or -1 for a null. Rows share a code if they did so in the file. */
export interface Chunk {
  values: Stored[];
  codes: Int32Array;
  /** Whether the file has a dictionary, and every value in it. */
  isIndexed: boolean;
}

/** An element with nothing that would make hyparquet convert its values. INT96 is stored as any 12 bytes are. */
export function asStored({ name, type, type_length, repetition_type }: SchemaElement): SchemaElement {
  if (type === "INT96") return { name, type: "FIXED_LEN_BYTE_ARRAY", type_length: 12, repetition_type };
  return { name, type, type_length, repetition_type };
}

function decodePages(bytes: Uint8Array, rowCount: number, decoder: Decoder): Chunk {
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
  const codes = new Int32Array(rowCount).fill(-1);
  let values: Stored[] = [];
  let dictionarySize = 0;
  for (let row = 0; row < rowCount;) {
    const header = parquetHeader(reader);
    if (header.type === "DICTIONARY_PAGE") {
      if (row > 0) throw new Error("a dictionary comes after its values");
      values = Array.from(readPage(reader, header, decoder, undefined, undefined, 0).data as ArrayLike<Stored>);
      dictionarySize = values.length;
      continue;
    }
    const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
    const { num_values: count, encoding } = first ?? second ?? { num_values: -1, encoding: "" };
    if (count < 0 || row + count > rowCount || !(header.compressed_page_size >= 0))
      throw new Error("a page has a wrong header");
    const page = bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
    const { definitionLevels: levels, dataPage } = first
      ? readDataPage(decompressPage(page, size, decoder.codec, decoder.compressors), first, decoder)
      : readDataPageV2(page, header, decoder);
    const [hasLevels, isIndexed] = [Boolean(levels?.length), encoding.endsWith("_DICTIONARY")];
    for (let i = 0, next = 0; i < count; i++, row++) {
      if (hasLevels && levels![i] === 0) continue;
      const item = dataPage[next++];
      if (item == null || (isIndexed && !(item >= 0 && item < dictionarySize)))
        throw new Error("a page has too few values");
      codes[row] = isIndexed ? item : values.push(item) - 1;
    }
  }
  return { values, codes, isIndexed: dictionarySize > 0 && values.length === dictionarySize };
}

/** The values of a column that is not nested, in one row group. */
export function readChunk(file: ParquetFile, group: number, leaf: number, given: SchemaElement): Chunk {
  const { columns, num_rows } = file.metadata.row_groups[group];
  const element = asStored(given);
  const node = { element, children: [], count: 1, path: [element.name] };
  const root = { element: file.metadata.schema[0], children: [node], count: 2, path: [] };
  try {
    const chunk = columns[leaf].meta_data!;
    return decodePages(chunkBytes(file, chunk), Number(num_rows), {
      ...{ pathInSchema: node.path, type: element.type!, element, schemaPath: [root, node] },
      ...{ codec: chunk.codec, compressors: DECOMPRESSORS, parsers: DEFAULT_PARSERS },
    });
  } catch (error) {
    throw damaged(error);
  }
}
