import { type Dialect, type Kind, kindOf, type SqlColumn } from "./dialect.js";
import { standardSql } from "./standard.js";

const KINDS: Record<Kind, RegExp> = {
  integer: /^int[248]$/,
  number: /^(float[48]|numeric|money)$/,
  boolean: /^bool$/,
  day: /^date$/,
  moment: /^timestamp(tz)?$/,
  // Enums, and the types that extensions add, have names of their own.
  text: /^(?!(bytea|jsonb?|xml|tsvector|hstore|vector|geometry|geography)$)/,
};

/** A domain is read as the type beneath it, and an array by its items. */
const COLUMNS = `
  SELECT a.attname::text AS name, coalesce(item.typname, base.typname)::text AS type,
    (item.oid IS NOT NULL)::text AS is_list, (c.relkind IN ('r', 'm', 'p'))::text AS is_stored
  FROM pg_catalog.pg_attribute a
  JOIN pg_catalog.pg_class c ON c.oid = a.attrelid
  JOIN pg_catalog.pg_type own ON own.oid = a.atttypid
  JOIN pg_catalog.pg_type base ON base.oid = coalesce(nullif(own.typbasetype, 0), own.oid)
  LEFT JOIN pg_catalog.pg_type item ON item.oid = base.typelem AND base.typcategory = 'A'
  WHERE a.attrelid = $1::text::regclass AND a.attnum > 0 AND NOT a.attisdropped
  ORDER BY a.attnum`;

// A failed cast would end the statement, so text is cast only if it matches one of these.
const NUMERAL = "^ *[+-]?([0-9]{1,99}([.][0-9]{0,99})?|[.][0-9]{1,99})([eE][+-]?[0-9]{1,2})? *$";
const DAY = "^[1-9][0-9]{3}-(0[1-9]|1[0-2])-[0-3][0-9]";
const TIME = "^.{10}[T ]((?:[01][0-9]|2[0-3]):[0-5][0-9](?::[0-5][0-9])?)";

const milliseconds = (date: string): string => `floor(extract(epoch FROM ${date}) * 1000)`;

function fetch({ sql, type, kind, isList }: SqlColumn): string {
  if (isList) return `${sql}::text[]`;
  if (kind === "day" || kind === "moment") return `${milliseconds(sql)}::text`;
  // A column's own collation may ignore case, or forbid a search for substrings.
  return type === "money" ? `${sql}::numeric::text` : `(${sql}::text COLLATE "default")`;
}

function parseDate(text: string): string {
  const day = `(substr(${text}, 1, 8) || '01')::date + (substr(${text}, 9, 2)::int - 1)`;
  const time = `coalesce(substring(${text} FROM '${TIME}'), '00:00')::time`;
  return `CASE WHEN ${text} ~ '${DAY}' THEN ${milliseconds(`${day} + ${time}`)}::float8 END`;
}

export function postgres(): Dialect {
  const standard = standardSql(fetch, " OFFSET 0");
  return {
    ...standard,
    batchTerms: 4096,

    async describe(table, _names, run) {
      const rows = await run({ sql: COLUMNS, params: [table] });
      const columns = rows.map((row) => {
        const [name, type] = [String(row.name), String(row.type)];
        return { name, sql: standard.quote(name), type, kind: kindOf(type, KINDS), isList: row.is_list === "true" };
      });
      return { columns, position: rows[0]?.is_stored === "true" ? "ctid" : "row_number() OVER ()" };
    },

    draw(identity, salt) {
      const hash =
        identity === "ctid" ? `hashtidextended(ctid, ${salt})` : `hashtextextended((${identity})::text, ${salt})`;
      return `(${hash} & ${2 ** 52 - 1})::float8 / ${standard.number(2 ** 52)}`;
    },

    join: (column) => `(chr(31) || array_to_string(${fetch(column)}, chr(31)) || chr(31))`,

    quantity(column, type) {
      const { sql, kind } = column;
      if (kind === "day" || kind === "moment") return `(date_part('epoch', ${sql}) * 1000)`;
      if (kind === "boolean") return `${sql}::int::float8`;
      if (kind !== "text") return column.type === "money" ? `${sql}::numeric::float8` : `${sql}::float8`;
      const text = fetch(column);
      return type === "date" ? parseDate(text) : `CASE WHEN ${text} ~ '${NUMERAL}' THEN ${text}::float8 END`;
    },
  };
}
