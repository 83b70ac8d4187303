import { expect, test } from "vitest";
import { Batch, fitTerms } from "../src/sql/budget.js";
import { postgres } from "../src/sql/dialects/postgres.js";

const term = (column: number, weight = 1) => ({ test: "differs", operand: `x${column}`, weight, value: "a" }) as const;

test("a search keeps its heaviest terms, in their order", () => {
  const terms = [term(0, 2), term(1, 1), term(2, 3), term(3, 1e-320)];
  expect(fitTerms(terms, 2)).toEqual([terms[0], terms[2]]);
  expect(fitTerms(terms, 9)).toEqual(terms.slice(0, 3));
});

// The limits are those of PostgreSQL's protocol and of its select lists.
test.each([300, 1500])(
  "searches that each know their own few of %i columns stay within PostgreSQL's limits",
  (width) => {
    const dialect = postgres();
    const batch = new Batch(dialect, dialect.termRoom(width));
    for (let i = 0; batch.add({ radius: 1, terms: [0, 1, 2, 3].map((step) => term((4 * i + step) % width)) }); i++);
    const scan = { table: "t", columns: [], prefix: "o_", where: "true", draw: "0" };
    const { sql, params } = dialect.nearestToEach(scan, batch.searches, 64);
    expect(batch.searches.length).toBeGreaterThan(10);
    expect(params).toHaveLength(4 * batch.searches.length);
    expect(width + 1 + sql.match(/ AS o_f\d+/g)!.length).toBeLessThanOrEqual(1664);
  },
);
