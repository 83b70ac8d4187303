// The statements that PostgreSQL and DuckDB have in common.
import {
  type BoundedSearch,
  type Dialect,
  digitsOf,
  isDated,
  nameOperands,
  NULL_PENALTY,
  type Scan,
  type SqlColumn,
  sumOf,
  type Term,
  TIE_BREAK,
} from "./dialect.js";
import { packedItems } from "./packing.js";

type Shared = Omit<Dialect, "batchTerms" | "termRoom" | "describe" | "draw" | "join" | "quantity">;

const number = (value: number): string => `'${digitsOf(value)}'::float8`;

function literal(value: number | string, params: string[]): string {
  // A batch has a hole for each term that a search lacks, and a statement takes at most 65,535 parameters.
  if (value === "") return "''::text";
  return typeof value === "number" ? number(value) : `$${params.push(value)}::text`;
}

function cost(test: Term["test"], operand: string, weight: string, value: string): string {
  if (test === "gap")
    return `${weight} * coalesce(abs(${operand} - ${value}), abs(${value}) + ${number(NULL_PENALTY)})`;
  const matches = test === "differs" ? `${operand} = ${value}` : `strpos(${operand}, ${value}) > 0`;
  return `CASE WHEN ${matches} THEN ${number(0)} ELSE ${weight} END`;
}

/** Lines the searches' terms up in columns. Where a search lacks a column's term, there is a hole. */
function alignTerms(searches: readonly BoundedSearch[], operands: Map<string, string>): Term[][] {
  const columns = new Map<string, Term[]>();
  searches.forEach(({ terms }, search) => {
    for (const term of terms) {
      let name = `${term.test} ${operands.get(term.operand)}`;
      while (columns.get(name)?.[search]) name += "+";
      if (!columns.has(name)) columns.set(name, []);
      columns.get(name)![search] = term;
    }
  });
  return [...columns.values()];
}

const defineOperands = (operands: ReadonlyMap<string, string>): string[] =>
  Array.from(operands, ([operand, name]) => `${operand} AS ${name}`);

const totalWeight = (terms: readonly Term[]): number => terms.reduce((sum, { weight }) => sum + weight, 0);

/** The milliseconds of an offset such as +05:30, or 0 for NULL and for empty text. */
export function offsetMilliseconds(zone: string): string {
  const part = (digits: string): string => `(substr(${zone}, 1, 1) || ${digits})::int`;
  const minutes = `${part(`substr(${zone}, 2, 2)`)} * 60 + ${part(`substr(${zone}, 5, 2)`)}`;
  return `CASE WHEN ${zone} <> '' THEN (${minutes}) * 60000 ELSE 0 END`;
}

/**
 * `fence` ends a subquery whose expressions the planner must not copy to each place that uses them. `spellType` makes a
 * column's type into the target of a cast.
 */
export function standardSql(fetch: Dialect["fetch"], fence: string, spellType: (type: string) => string): Shared {
  const cells = ({ columns }: Scan): string => columns.map((_, i) => `c${i}`).join(", ");
  // Only the rows that come back are turned into text.
  const fetched = ({ columns, prefix }: Scan): string =>
    columns.map((column, i) => `${fetch({ ...column, sql: `c${i}` })} AS ${prefix}c${i}`).join(", ");
  const packed = (scan: Scan, spell = fetch): string =>
    packedItems(scan, (column, i) => spell({ ...column, sql: `c${i}` }));
  /** An infinite date has no milliseconds, but it is not NULL either. */
  const fetchUnlessNull = (column: SqlColumn): string =>
    isDated(column) ? `CASE WHEN ${column.sql} IS NOT NULL THEN coalesce(${fetch(column)}, '') END` : fetch(column);
  const order = (key: SqlColumn): string => (isDated(key) ? `(${fetch(key)})::float8` : key.sql);

  function rows({ table, columns, where, draw }: Scan, operands = new Map<string, string>()): string {
    const items = [
      ...columns.map(({ sql }, i) => `source.${sql} AS c${i}`),
      `${draw} AS draw`,
      ...defineOperands(operands),
    ];
    return `SELECT ${items.join(", ")} FROM ${table} AS source WHERE ${where}`;
  }
  const distance = (costs: string[]): string => `${sumOf(costs)} + ${number(TIE_BREAK)} * draw`;

  return {
    quote: (name) => `"${name.replaceAll('"', '""')}"`,
    fetch,
    number,
    text: literal,
    divide: (value, divisor) => `${value} / ${number(divisor)}`,
    asinh: (value) => `asinh(${value})`,
    lower: (text) => `lower(${text})`,
    length: (text) => `length(${text})`,

    count: ({ table, where, prefix }) => ({
      sql: `SELECT count(*)::text AS ${prefix}n FROM ${table} WHERE ${where}`,
      params: [],
    }),

    sample(scan, share, limit) {
      const drawn = `SELECT * FROM (${rows(scan)}) t WHERE draw < ${number(share)} ORDER BY draw LIMIT ${limit}`;
      return { sql: `SELECT ${packed(scan)} FROM (${drawn}) drawn ORDER BY draw`, params: [] };
    },

    nearest(scan, terms, limit) {
      const params: string[] = [];
      const operands = nameOperands(terms, scan.prefix);
      const costs = terms.map(({ test, operand, weight, value }) =>
        cost(test, operands.get(operand)!, number(weight), literal(value, params)),
      );
      const source = rows(scan, operands) + (operands.size < terms.length ? fence : "");
      const near = `SELECT ${cells(scan)}, ${distance(costs)} AS d FROM (${source}) t ORDER BY d LIMIT ${limit}`;
      return { sql: `SELECT ${fetched(scan)} FROM (${near}) near ORDER BY d`, params };
    },

    nearestToEach(scan, searches, limit) {
      const params: string[] = [];
      const allTerms = searches.flatMap(({ terms }) => terms);
      const operands = nameOperands(allTerms, scan.prefix);
      const aligned = alignTerms(searches, operands).sort((a, b) => totalWeight(b) - totalWeight(a));
      const models = aligned.map((column) => column.find(Boolean)!);
      const values = searches.map(({ radius }, search) => {
        const pairs = aligned.map((column, i) => {
          const { weight, value } = column[search] ?? { weight: 0, value: models[i].test === "gap" ? 0 : "" };
          return `${number(weight)}, ${literal(value, params)}`;
        });
        return `(${search + 1}, ${number(radius)}, ${pairs.join(", ")})`;
      });
      const costs = models.map(({ test, operand }, i) => cost(test, operands.get(operand)!, `w${i}`, `v${i}`));
      const d = distance(costs);
      // The heavier half of the terms rules most rows out.
      const head = sumOf(costs.slice(0, Math.ceil(costs.length / 2)));
      const isNear = `CASE WHEN ${head} <= radius THEN ${d} <= radius ELSE false END`;
      const wanted = `(VALUES ${values.join(", ")}) wanted (q, radius, ${models.map((_, i) => `w${i}, v${i}`).join(", ")})`;
      const near =
        `SELECT q, ${cells(scan)}, row_number() OVER (PARTITION BY q ORDER BY ${d}) AS place ` +
        `FROM (${rows(scan, operands)}${fence}) t CROSS JOIN ${wanted} WHERE ${isNear}`;
      const items = `q AS ${scan.prefix}q, ${fetched(scan)}`;
      return { sql: `SELECT ${items} FROM (${near}) near WHERE place <= ${limit} ORDER BY place`, params };
    },

    order,
    keyValue: (key, cell, params) =>
      isDated(key) ? number(Number(cell)) : `CAST($${params.push(cell)}::text AS ${spellType(key.type)})`,

    tally({ table, where, prefix, params = [] }, aggregates, operands) {
      const items = aggregates.map((aggregate, i) => `(${aggregate})::text AS ${prefix}n${i}`);
      const all = `${table} WHERE ${where}`;
      const from = operands ? `(SELECT ${defineOperands(operands)} FROM ${all}${fence}) t` : all;
      return { sql: `SELECT ${items.join(", ")} FROM ${from}`, params };
    },

    page(scan, limit) {
      const { columns, params = [] } = scan;
      const byKey = `ORDER BY ${order({ ...columns.at(-1)!, sql: `c${columns.length - 1}` })}`;
      const first = `SELECT ${cells(scan)} FROM (${rows(scan)}) t ${byKey} LIMIT ${limit}`;
      return { sql: `SELECT ${packed(scan, fetchUnlessNull)} FROM (${first}) page ${byKey}`, params };
    },

    majorities(scan, among) {
      const { table, columns, where, prefix, params = [] } = scan;
      const keys = columns.slice(1).map(({ sql }) => sql);
      const isWanted = `(${keys.join(", ")}) IN (SELECT ${keys.join(", ")} FROM ${table} WHERE ${among})`;
      const wanted = rows({ ...scan, where: `${where} AND ${isWanted}` });
      const group = `PARTITION BY ${keys.map((_, i) => `c${i + 1}`).join(", ")}`;
      const counted =
        `SELECT ${cells(scan)}, count(*) AS votes, sum(count(*)) OVER (${group}) AS voters ` +
        `FROM (${wanted}) t GROUP BY ${cells(scan)}`;
      const ranked = `SELECT *, row_number() OVER (${group} ORDER BY votes DESC) AS place FROM (${counted}) counted`;
      const items = `${fetched(scan)}, votes::text AS ${prefix}top, voters::text AS ${prefix}all`;
      return { sql: `SELECT ${items} FROM (${ranked}) ranked WHERE place = 1`, params };
    },
  };
}
