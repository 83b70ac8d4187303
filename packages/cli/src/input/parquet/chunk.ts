// A column chunk as the values that it stores. hyparquet decodes the pages; its own way of putting them together is made
// for nested lists, and takes longer than all the rest.
import type { SchemaElement } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { chunkBytes, damaged, DECOMPRESSORS, type ParquetFile } from "./file.js";
import type { Stored } from "./types.js";

type Decoder = Parameters<typeof readPage>[2];

/** An element with nothing that would make hyparquet convert its values. INT96 is stored as any 12 bytes are. */
export function asStored({ name, type, type_length, repetition_type }: SchemaElement): SchemaElement {
  if (type === "INT96") return { name, type: "FIXED_LEN_BYTE_ARRAY", type_length: 12, repetition_type };
  return { name, type, type_length, repetition_type };
}

function decodePages(bytes: Uint8Array, rowCount: number, decoder: Decoder): (Stored | null)[] {
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
  const values = new Array<Stored | null>(rowCount).fill(null);
  let dictionary: ArrayLike<Stored> = [];
  for (let row = 0; row < rowCount;) {
    const header = parquetHeader(reader);
    if (header.type === "DICTIONARY_PAGE") {
      dictionary = readPage(reader, header, decoder, undefined, undefined, 0).data as ArrayLike<Stored>;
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
      const value = (isIndexed ? dictionary[dataPage[next++]] : dataPage[next++]) as Stored | undefined;
      if (value == null) throw new Error("a page has too few values");
      values[row] = value;
    }
  }
  return values;
}

/** The values of a column that is not nested, in one row group. */
export function readChunk(file: ParquetFile, group: number, leaf: number, given: SchemaElement): (Stored | null)[] {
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
