import { type Dialect, hasZone, type Kind, kindOf, type SqlColumn, TRAILING_ZEROS, ZONE } from "./dialect.js";
import { offsetMilliseconds, standardSql } from "./standard.js";

const KINDS: Record<Kind, RegExp> = {
  integer: /^int[248]$/,
  number: /^(float[48]|numeric|money)$/,
  boolean: /^bool$/,
  day: /^date$/,
  moment: /^timestamp(tz)?$/,
  // Enums, and the types that extensions add, have names of their own.
  text: /^(?!(bytea|jsonb?|xml|tsvector|hstore|vector|geometry|geography)$)/,
};

/** A domain is read as the type beneath it, however deep, and an array by its items. */
const COLUMNS = `
  WITH RECURSIVE typed (attnum, attname, type, is_list, depth) AS (
    SELECT attnum, attname, atttypid, false, 0 FROM pg_catalog.pg_attribute
    WHERE attrelid = $1::text::regclass AND attnum > 0 AND NOT attisdropped
    UNION ALL
    SELECT attnum, attname, CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.typelem END,
      is_list OR t.typtype <> 'd', depth + 1
    FROM typed JOIN pg_catalog.pg_type t ON t.oid = typed.type
    WHERE t.typtype = 'd' OR (t.typcategory = 'A' AND t.typelem <> 0 AND NOT is_list))
  SELECT DISTINCT ON (attnum) attname::text AS name, t.typname::text AS type, is_list::text AS is_list,
    has_column_privilege(c.oid, attnum, 'SELECT')::text AS is_granted, c.relhassubclass::text AS has_parts,
    (c.relkind IN ('r', 'm', 'p') AND has_table_privilege(c.oid, 'SELECT'))::text AS has_ctid
  FROM typed JOIN pg_catalog.pg_type t ON t.oid = typed.type
  JOIN pg_catalog.pg_class c ON c.oid = $1::text::regclass
  ORDER BY attnum, depth DESC`;

/** A row's place, in a table and in one of several partitions, each of which has the same places. */
const PLACE = "ctid";
const PLACE_IN_PART = "(tableoid, ctid)";

// A failed cast would end the statement, so text is cast only if it matches one of these.
const NUMERAL = "^ *[+-]?([0-9]{1,99}([.][0-9]{0,99})?|[.][0-9]{1,99})([eE][+-]?[0-9]{1,2})? *$";
const DAY = "^[1-9][0-9]{3}-(0[1-9]|1[0-2])-[0-3][0-9]";
const TIME = "^.{10}[T ]((?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9](?:[.][0-9]{1,3})?)?)";

const milliseconds = (date: string): string => `floor(extract(epoch FROM ${date}) * 1000)`;

function fetch({ sql, type, kind, isList }: SqlColumn): string {
  const each = (item: string): string =>
    `CASE WHEN ${sql} IS NOT NULL THEN ARRAY(SELECT ${item} FROM unnest(${sql}) AS o_items (o_item)) END`;
  if (isList && (type === "numeric" || type === "money"))
    return each(`regexp_replace(o_item::numeric::text, '${TRAILING_ZEROS}', E'\\\\1')`);
  if (isList && hasZone(type)) return each("(o_item AT TIME ZONE 'UTC')::text || '+00'");
  if (isList) return `${sql}::text[]`;
  if (kind === "day" || kind === "moment") return `${milliseconds(sql)}::text`;
  // A column's own collation may ignore case, or forbid a search for substrings.
  return type === "money" ? `${sql}::numeric::text` : `(${sql}::text COLLATE "default")`;
}

function parseDate(text: string): string {
  const day = `(substr(${text}, 1, 8) || '01')::date + (substr(${text}, 9, 2)::int - 1)`;
  const time = `coalesce(substring(${text} FROM '${TIME}'), '00:00')::time`;
  const offset = offsetMilliseconds(`substring(${text} FROM '${ZONE}')`);
  return `CASE WHEN ${text} ~ '${DAY}' THEN (${milliseconds(`${day} + ${time}`)} - ${offset})::float8 END`;
}

export function postgres(): Dialect {
  const standard = standardSql(fetch, " OFFSET 0", (type): string => standard.quote(type));
  return {
    ...standard,
    batchTerms: 4096,
    // A select list holds 1,664 items. One has the columns and an item for each term, and another has two for each term.
    termRoom: (columnCount) => Math.min(800, 1660 - columnCount),

    // A quotient that underflows would end the statement.
    divide: (value, divisor) =>
      `CASE WHEN abs(${value}) < ${standard.number(1e-100 * divisor)} THEN 0 ELSE ${standard.divide(value, divisor)} END`,

    async describe(table, _names, run) {
      const rows = await run({ sql: COLUMNS, params: [table] });
      const columns = rows.map((row) => {
        const [name, type] = [String(row.name), String(row.type)];
        const isDenied = row.is_granted !== "true";
        const kind = isDenied ? undefined : kindOf(type, KINDS);
        return { name, sql: standard.quote(name), type, kind, isList: row.is_list === "true", isDenied };
      });
      // With no column granted, the engine's own refusal says it best.
      if (columns.every(({ isDenied }) => isDenied)) await run({ sql: `SELECT * FROM ${table} LIMIT 0`, params: [] });
      const place = rows[0]?.has_parts === "true" ? PLACE_IN_PART : PLACE;
      return { columns, position: rows[0]?.has_ctid === "true" ? place : "row_number() OVER ()" };
    },

    draw(identity, salt) {
      const seed = identity === PLACE_IN_PART ? `hashoidextended(tableoid, ${salt})` : salt;
      const isPlace = identity === PLACE || identity === PLACE_IN_PART;
      const hash = isPlace ? `hashtidextended(ctid, ${seed})` : `hashtextextended((${identity})::text, ${salt})`;
      return `(${hash} & ${2 ** 52 - 1})::float8 / ${standard.number(2 ** 52)}`;
    },

    join: (column) => `(chr(31) || array_to_string(${fetch(column)}, chr(31)) || chr(31))`,

    quantity(column, type) {
      const { sql, kind } = column;
      if (kind === "day" || kind === "moment") return `(date_part('epoch', ${sql}) * 1000)`;
      if (kind === "boolean") return `${sql}::int::float8`;
      // A numeric may lie beyond a double's range at either end, and then its cast fails.
      if (column.type === "numeric")
        return `CASE WHEN abs(${sql}) < 1e-307 THEN 0 WHEN abs(${sql}) < 1.7e308 THEN ${sql}::float8 END`;
      if (kind !== "text") return column.type === "money" ? `${sql}::numeric::float8` : `${sql}::float8`;
      const text = fetch(column);
      return type === "date" ? parseDate(text) : `CASE WHEN ${text} ~ '${NUMERAL}' THEN ${text}::float8 END`;
    },
  };
}
