// Writes again only the column chunks that have a filled cell, from their values as stored. Other chunks are copied, and
// the footer is edited as the Thrift fields that it came in, so that the schema and the key-value pairs stay the same.
import type { FieldFill } from "@ogive/infer/internal";
import type { ColumnMetaData } from "hyparquet";
import { ByteWriter } from "hyparquet-writer";
import { serializeTCompactProtocol, ThriftStruct } from "hyparquet-writer/src/thrift.js";
import { unconvertStatistics } from "hyparquet-writer/src/unconvert.js";
import { CompressionCodecs, Encodings } from "hyparquet/src/constants.js";
import { deserializeTCompactProtocol } from "hyparquet/src/thrift.js";
import { asStored, readChunk } from "../input/parquet/chunk.js";
import { chunkBytes, chunkStart, type ParquetFile } from "../input/parquet/file.js";
import type { FlatColumn } from "../input/parquet/table.js";
import type { Cell } from "../input/parquet/types.js";
import { encodeChunk } from "./parquet-chunk.js";

/** A Thrift structure. The numbers of its fields are those of parquet.thrift. */
type Struct = Record<`field_${number}`, unknown>;

const MAGIC = Buffer.from("PAR1");
const THRIFT = { true: 1, false: 2, byte: 3 };

function readFooter({ bytes, metadata }: ParquetFile): Struct {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const footer: Struct = deserializeTCompactProtocol({ view, offset: bytes.length - 8 - metadata.metadata_length });
  // Reading forgets which integers were single bytes: an integer type's width, and a variant's version.
  for (const element of footer.field_2 as Struct[]) {
    const logical = element.field_10 as Record<string, Struct | ThriftStruct> | undefined;
    for (const field of ["field_10", "field_16"]) {
      const { field_1: byte, field_2: flag } = (logical?.[field] ?? {}) as Record<string, number | undefined>;
      if (byte === undefined) continue;
      logical![field] = new ThriftStruct([
        [1, THRIFT.byte, byte],
        [2, flag ? THRIFT.true : THRIFT.false, flag],
      ]);
    }
  }
  return footer;
}

/** A chunk's entry in the footer once it starts at `offset`. Page indexes and Bloom filters are not carried over. */
function placeChunk(old: Struct, meta: ColumnMetaData, start: number, offset: number, statistics: unknown): Struct {
  const moved = (place: bigint | undefined): bigint | undefined =>
    place === undefined || place < start ? undefined : place + BigInt(offset - start);
  const { field_1: type, field_3: path, field_8: pairs } = old.field_3 as Struct;
  return {
    field_2: BigInt(offset),
    field_3: {
      ...{ field_1: type, field_2: meta.encodings.map((encoding) => Encodings.indexOf(encoding)), field_3: path },
      ...{ field_4: CompressionCodecs.indexOf(meta.codec), field_5: meta.num_values },
      ...{ field_6: meta.total_uncompressed_size, field_7: meta.total_compressed_size, field_8: nonEmpty(pairs) },
      ...{ field_9: moved(meta.data_page_offset) ?? BigInt(offset), field_11: moved(meta.dictionary_page_offset) },
      field_12: statistics,
    },
  };
}

/** An empty list has lost the type of its items. */
const nonEmpty = (list: unknown): unknown => (Array.isArray(list) && list.length === 0 ? undefined : list);

/** The file's bytes with the fills in place. */
export function* rewriteParquet(
  file: ParquetFile,
  columns: ReadonlyMap<string, FlatColumn>,
  fills: readonly FieldFill[],
): Generator<Uint8Array> {
  const pending = fills.flatMap((fill) =>
    fill.rows.length > 0 ? { fill, flat: columns.get(fill.field)!, at: 0 } : [],
  );
  if (pending.length === 0) return yield file.bytes;
  const byLeaf = new Map(pending.map((job) => [job.flat.leaf, job]));
  const footer = readFooter(file);
  const groups: Struct[] = [];
  let [offset, firstRow] = [MAGIC.length, 0];
  yield MAGIC;
  for (const [group, { columns: chunks, num_rows }] of file.metadata.row_groups.entries()) {
    const old = (footer.field_4 as Struct[])[group];
    const [groupStart, endRow] = [offset, firstRow + Number(num_rows)];
    const entries: Struct[] = [];
    let [unpacked, isChanged] = [0n, false];
    for (const [leaf, oldEntry] of (old.field_1 as Struct[]).entries()) {
      let meta = chunks[leaf].meta_data!;
      let [bytes, start, statistics] = [
        chunkBytes(file, meta),
        chunkStart(meta),
        (oldEntry.field_3 as Struct).field_12,
      ];
      const job = byLeaf.get(leaf);
      if (job && job.fill.rows[job.at] < endRow) {
        const { fill, flat } = job;
        const chunk = readChunk(file, group, leaf, flat.element);
        for (; fill.rows[job.at] < endRow; job.at++) {
          const stored = flat.conversion.write(fill.value(job.at) as Cell);
          chunk.codes[fill.rows[job.at] - firstRow] = chunk.values.push(stored) - 1;
        }
        ({ bytes, meta } = encodeChunk(chunk, flat, meta.codec));
        statistics = meta.statistics && unconvertStatistics(meta.statistics, asStored(flat.element));
        start = 0;
        isChanged = true;
      }
      entries.push(placeChunk(oldEntry, meta, start, offset, statistics));
      offset += bytes.length;
      unpacked += meta.total_uncompressed_size;
      yield bytes;
    }
    // A filled cell may be out of the order in which the group was sorted.
    const sorting = isChanged ? undefined : nonEmpty(old.field_4);
    groups.push({
      ...{ field_1: entries, field_2: unpacked, field_3: num_rows, field_4: sorting },
      ...{ field_5: BigInt(groupStart), field_6: BigInt(offset - groupStart) },
    });
    firstRow = endRow;
  }
  const writer = new ByteWriter();
  serializeTCompactProtocol(writer, {
    ...footer,
    field_4: groups,
    ...("field_5" in footer && { field_5: nonEmpty(footer.field_5) }),
  });
  writer.appendUint32(writer.offset);
  writer.appendBytes(MAGIC);
  yield writer.getBytes();
}
