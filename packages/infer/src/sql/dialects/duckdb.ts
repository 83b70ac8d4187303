import { type Dialect, hasZone, type Kind, kindOf, type SqlColumn, TRAILING_ZEROS, ZONE } from "./dialect.js";
import { offsetMilliseconds, standardSql } from "./standard.js";

const KINDS: Record<Kind, RegExp> = {
  integer: /^(U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)|BIGNUM|VARINT)$/,
  number: /^(FLOAT|DOUBLE|DECIMAL\(.*\))$/,
  boolean: /^BOOLEAN$/,
  day: /^DATE$/,
  moment: /^TIMESTAMP[A-Z_ ]*$/,
  text: /^(VARCHAR[\w. ]*|UUID|INTERVAL|TIME[A-Z_ ]*|BIT|ENUM\(.*\))$/s,
};
const LIST = /\[\d*\]$/;

/** Whether every table or view of this name is a table. Only those have a `rowid`. */
const IS_STORED = `
  SELECT bool_and(table_type <> 'VIEW')::text AS is_stored FROM information_schema.tables
  WHERE lower(table_name) = lower($1::text)`;

const milliseconds = (date: string): string => `CASE WHEN isfinite(${date}) THEN epoch_ms(${date}) END`;

function fetch({ sql, type, kind, isList }: SqlColumn): string {
  const each = (item: string): string => `[${item} FOR o_item IN ${sql}]`;
  if (isList && kind === "number") return each(`regexp_replace(o_item::text, '${TRAILING_ZEROS}', '\\1')`);
  if (isList && hasZone(type))
    return each("CASE WHEN isfinite(o_item) THEN make_timestamp(epoch_us(o_item))::text || '+00' END");
  if (isList) return `${sql}::text[]`;
  return kind === "day" || kind === "moment" ? `(${milliseconds(sql)})::text` : `${sql}::text`;
}

export function duckdb(): Dialect {
  const standard = standardSql(fetch, "", (type) => (type.startsWith("VARCHAR") ? "text" : type));
  return {
    ...standard,
    batchTerms: 4096,
    termRoom: () => 1000,

    async describe(table, names, run) {
      const rows = await run({ sql: `DESCRIBE SELECT * FROM ${table}`, params: [] });
      const columns = rows.map((row) => {
        const [name, whole] = [String(row.column_name), String(row.column_type)];
        const type = whole.replace(LIST, "");
        return { name, sql: standard.quote(name), type, kind: kindOf(type, KINDS), isList: type !== whole };
      });
      const [stored] = await run({ sql: IS_STORED, params: names.slice(-1) });
      const hasRowid = stored?.is_stored === "true" && !columns.some(({ name }) => name.toLowerCase() === "rowid");
      return { columns, position: hasRowid ? "rowid" : "row_number() OVER ()" };
    },

    draw: (identity, salt) =>
      `(hash(xor(hash(${identity}), ${salt}::ubigint)) >> 12)::float8 / ${standard.number(2 ** 52)}`,

    join: (column) => `(chr(31) || array_to_string(${fetch(column)}, chr(31)) || chr(31))`,

    quantity(column, type) {
      const { sql, kind } = column;
      if (kind === "day" || kind === "moment") return `(${milliseconds(sql)})::float8`;
      if (kind !== "text") return `${sql}::float8`;
      if (type === "number") return `TRY_CAST(${fetch(column)} AS float8)`;
      // Versions differ on what the cast does with an offset, so it is taken off first.
      const text = fetch(column);
      const zone = `regexp_extract(${text}, '${ZONE}', 1)`;
      const local = `TRY_CAST(left(rtrim(${text}), length(rtrim(${text})) - length(${zone})) AS timestamp)`;
      return `(${milliseconds(local)} - ${offsetMilliseconds(zone)})::float8`;
    },
  };
}
