// SQL that ClickHouse has accepted since 18.16. No subquery gives plain rows: over a Distributed table, one would send
// every row to the server that was asked, where a flat statement or a grouping runs on the shards.
import {
  type Dialect,
  digitsOf,
  isDated,
  type Kind,
  kindOf,
  nameOperands,
  NULL_PENALTY,
  type Scan,
  type SqlColumn,
  type Statement,
  sumOf,
  type Term,
  TIE_BREAK,
  TRAILING_ZEROS,
  ZONE,
} from "./dialect.js";
import { packedItems } from "./packing.js";

const KINDS: Record<Kind, RegExp> = {
  integer: /^U?Int\d+$/,
  number: /^(B?Float\d+$|Decimal)/,
  boolean: /^Bool$/,
  day: /^Date(32)?$/,
  moment: /^DateTime/,
  text: /^(String$|FixedString|Enum|UUID$|IPv[46]$)/,
};
const WRAPPER = /^(?:Nullable|LowCardinality)\((.*)\)$/s;

const unwrap = (type: string): string => (WRAPPER.test(type) ? unwrap(type.replace(WRAPPER, "$1")) : type);
const quote = (name: string): string => `\`${name.replace(/[\\`]/g, "\\$&")}\``;
const number = (value: number): string => `(${digitsOf(value)})`;

/** There are no parameters, and in hex no text can be taken for SQL. */
function text(value: string): string {
  const bytes = Array.from(new TextEncoder().encode(value), (byte) => byte.toString(16).padStart(2, "0"));
  return `unhex('${bytes.join("")}')`;
}

/** A user's profile may allow answers from only the shards that are up. */
const statement = (sql: string): Statement => ({ sql: `${sql} SETTINGS skip_unavailable_shards = 0`, params: [] });

const milliseconds = ({ sql, kind }: SqlColumn): string =>
  `round(toFloat64(${sql}) * ${kind === "day" ? 86_400_000 : 1000})`;

const spellItem = ({ type }: SqlColumn): string =>
  type.startsWith("Decimal") ? `replaceRegexpOne(toString(item), '${TRAILING_ZEROS}', '\\\\1')` : "toString(item)";

/** An ISO date's milliseconds, by the calendar's arithmetic. The server's own parsers clamp a year outside 1970 to 2105. */
function parseDate(text: string): string {
  const field = (start: number, length: number): string => `toFloat64OrZero(substring(${text}, ${start}, ${length}))`;
  const group = (pattern: string): string => `toFloat64OrZero(extract(${text}, '${pattern}'))`;
  // Counting from March puts the leap day last.
  const year = `(${field(1, 4)} - (${field(6, 2)} < 3))`;
  const leaps = `floor(${year} / 4) - floor(${year} / 100) + floor(${year} / 400)`;
  const beforeMonth = `floor((153 * (toUInt8(${field(6, 2)} + 9) % 12) + 2) / 5)`;
  const days = `365 * ${year} + ${leaps} + ${beforeMonth} + ${field(9, 2)} - 719469`;
  const zone = `toFloat64OrZero(replaceRegexpAll(extract(${text}, '${ZONE}'), '[+:]', ''))`;
  const minutes = `(${days}) * 1440 + ${field(12, 2)} * 60 + ${field(15, 2)} - (${zone} - 40 * intDiv(toInt16(${zone}), 100))`;
  const time = `(${minutes}) * 60000 + round(1000 * ${group("^.{16}:([0-9][0-9.]{1,5})")})`;
  return `if(match(${text}, '^[0-9]{4}-[01][0-9]-[0-3][0-9]'), ${time}, NULL)`;
}

function fetch(column: SqlColumn): string {
  const { sql, kind, isList } = column;
  if (isList) return `arrayMap(item -> ${spellItem(column)}, ${sql})`;
  return `toString(${kind === "day" || kind === "moment" ? milliseconds(column) : sql})`;
}

const fetched = ({ columns, prefix }: Scan): string =>
  columns.map((column, i) => `${fetch(column)} AS ${prefix}c${i}`).join(", ");

const order = (key: SqlColumn): string => (isDated(key) ? milliseconds(key) : key.sql);

/** Expressions, each with its name. */
type Definitions = [sql: string, name: string][];

/**
 * The server copies an expression to each place where its alias stands, and then takes long to analyse the copies.
 * Joining an array of one item makes a true column of it instead.
 */
const withColumns = (table: string, definitions: Definitions): string =>
  `${table} ARRAY JOIN ${definitions.map(([sql, name]) => `[${sql}] AS ${name}`).join(", ")}`;

/** What the terms need of each row, and a way to write distances from that. Arithmetic on a Nullable is slow. */
function prepare({ prefix, draw }: Scan, all: readonly Term[]): [Definitions, (terms: readonly Term[]) => string] {
  const operands = nameOperands(all, prefix);
  const numeric = new Set(all.filter(({ test }) => test === "gap").map(({ operand }) => operand));
  const definitions: Definitions = [[`${number(TIE_BREAK)} * ${draw}`, `${prefix}tie`]];
  for (const [operand, name] of operands) {
    definitions.push([`ifNull(${operand}, ${numeric.has(operand) ? number(0) : "''"})`, name]);
    if (numeric.has(operand)) definitions.push([`isNull(${operand})`, `${name}n`]);
  }
  // Written this way, searches with the same weights share their products and their penalties, which are worked out once.
  const cost = ({ test, operand, weight, value }: Term): string => {
    const name = operands.get(operand)!;
    if (test === "gap") return `abs(${number(weight)} * ${name} - ${number(weight * value)})`;
    const misses = test === "differs" ? `${name} != ${text(value)}` : `position(${name}, ${text(value)}) = 0`;
    return `${number(weight)} * (${misses})`;
  };
  const penalty = ({ test, operand, weight }: Term): string[] =>
    test === "gap" ? [`${number(weight * NULL_PENALTY)} * ${operands.get(operand)}n`] : [];
  return [definitions, (terms) => `${sumOf(terms.map(cost))} + ${sumOf([...terms.flatMap(penalty), `${prefix}tie`])}`];
}

export function clickhouse(): Dialect {
  return {
    batchTerms: 256,
    // By default a statement may have 256 KiB, and 50,000 nodes in its syntax tree.
    termRoom: () => 128,
    divide: (value, divisor) => `${value} / ${number(divisor)}`,
    quote,
    fetch,
    number,
    text,
    asinh: (value) => `(((${value}) > 0) * 2 - 1) * log(abs(${value}) + sqrt((${value}) * (${value}) + 1))`,
    lower: (value) => `lowerUTF8(${value})`,
    length: (value) => `lengthUTF8(${value})`,

    async describe(table, _names, run) {
      const rows = await run({ sql: `DESCRIBE TABLE ${table}`, params: [] });
      const columns = rows
        .filter((row) => row.default_type !== "EPHEMERAL")
        .map((row) => {
          const [name, whole] = [String(row.name), unwrap(String(row.type))];
          const type = unwrap(whole.replace(/^Array\((.*)\)$/s, "$1"));
          return { name, sql: quote(name), type, kind: kindOf(type, KINDS), isList: type !== whole };
        });
      return { columns, position: "rowNumberInAllBlocks()" };
    },

    draw: (identity, salt) =>
      `(bitShiftRight(cityHash64(ifNull(toString(${identity}), ''), ${salt}), 12) / ${number(2 ** 52)})`,

    join: (column) =>
      `concat('\\x1f', arrayStringConcat(arrayMap(item -> ifNull(${spellItem(column)}, ''), ${column.sql}), '\\x1f'), '\\x1f')`,

    quantity(column, type) {
      const { sql, kind } = column;
      if (kind === "day" || kind === "moment") return milliseconds(column);
      if (kind !== "text") return `toFloat64(${sql})`;
      const spelled = `ifNull(toString(${sql}), '')`;
      if (type === "number") return `toFloat64OrNull(${spelled})`;
      return parseDate(spelled);
    },

    count: ({ table, where, prefix }) =>
      statement(`SELECT toString(count()) AS ${prefix}n FROM ${table} WHERE ${where}`),

    sample(scan, share, limit) {
      const { table, where, draw, prefix } = scan;
      const drawn = `WHERE ${where} AND ${prefix}u < ${number(share)} ORDER BY ${prefix}u LIMIT ${limit}`;
      return statement(`SELECT ${packedItems(scan, fetch)}, ${draw} AS ${prefix}u FROM ${table} ${drawn}`);
    },

    nearest(scan, terms, limit) {
      const { table, where, prefix } = scan;
      const [operands, distance] = prepare(scan, terms);
      const definitions = operands.map(([operand, name]) => `${operand} AS ${name}`).join(", ");
      const items = `${fetched(scan)}, ${distance(terms)} AS ${prefix}d`;
      return statement(
        `WITH ${definitions} SELECT ${items} FROM ${table} WHERE ${where} ORDER BY ${prefix}d LIMIT ${limit}`,
      );
    },

    nearestToEach(scan, searches, limit) {
      const { table, where, prefix } = scan;
      const allTerms = searches.flatMap(({ terms }) => terms);
      const [operands, distance] = prepare(scan, allTerms);
      const distances = `[${searches.map(({ terms }) => distance(terms)).join(", ")}]`;
      const numbers = `[${searches.map((_, i) => i + 1).join(", ")}]`;
      // With brackets around these, 18.16 and its shards would name the array differently.
      const radii = `[${searches.map(({ radius }) => digitsOf(radius)).join(", ")}]`;
      const triples = `arrayMap((q, d, radius) -> (q, d, radius), ${numbers}, ${distances}, ${radii})`;
      const hit = `arrayJoin(arrayFilter(triple -> triple.2 <= triple.3, ${triples})) AS ${prefix}hit`;
      const items = `${fetched(scan)}, ${prefix}hit.1 AS ${prefix}q`;
      const rows = `${withColumns(table, operands)} WHERE ${where}`;
      return statement(`WITH ${hit} SELECT ${items} FROM ${rows} ORDER BY ${prefix}hit.2 LIMIT ${limit} BY ${prefix}q`);
    },

    order,
    keyValue: (key, cell) => (isDated(key) ? number(Number(cell)) : `CAST(${text(cell)} AS ${key.type})`),

    tally({ table, where, prefix }, aggregates, operands) {
      const items = aggregates.map((aggregate, i) => `toString(${aggregate}) AS ${prefix}n${i}`);
      const rows = operands ? withColumns(table, [...operands]) : table;
      return statement(`SELECT ${items.join(", ")} FROM ${rows} WHERE ${where}`);
    },

    page(scan, limit) {
      const { table, where, columns } = scan;
      const first = `ORDER BY ${order(columns.at(-1)!)} LIMIT ${limit}`;
      return statement(`SELECT ${packedItems(scan, fetch)} FROM ${table} WHERE ${where} ${first}`);
    },

    majorities({ table, columns, where, prefix }, among) {
      const cells = columns.map((column) => `ifNull(${fetch(column)}, '')`);
      const names = columns.map((_, i) => (i > 0 ? `${prefix}c${i}` : `${prefix}value`));
      const [keys, keyNames] = [cells, names].map((list) => list.slice(1).join(", "));
      const isWanted = `(${keys}) GLOBAL IN (SELECT DISTINCT ${keys} FROM ${table} WHERE ${among})`;
      const counted =
        `SELECT ${cells.map((cell, i) => `${cell} AS ${names[i]}`).join(", ")}, count() AS ${prefix}votes ` +
        `FROM ${table} WHERE ${where} AND ${isWanted} GROUP BY ${names.join(", ")}`;
      const counts = `toString(max(${prefix}votes)) AS ${prefix}top, toString(sum(${prefix}votes)) AS ${prefix}all`;
      const items = `argMax(${prefix}value, ${prefix}votes) AS ${prefix}c0, ${keyNames}, ${counts}`;
      return statement(`SELECT ${items} FROM (${counted}) GROUP BY ${keyNames}`);
    },
  };
}
