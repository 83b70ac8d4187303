import { readTable } from "@ogive/kernel/internal/table";
import { expect, test } from "vitest";
import { Corpus } from "../src/encoding/text/corpus.js";

const columnOf = (...cells) =>
  readTable(
    "test",
    cells.map((text) => ({ text })),
  ).column("text");

function corpusOf(cells, type = "text", rowCount = cells.length) {
  const corpus = new Corpus({ column: columnOf(...cells), type, count: rowCount }, rowCount);
  const read = (cell) => corpus.documentAt(columnOf(cell), 0);
  function agreement(a, b) {
    const [first, second] = [a, b].map((cell) => Array.from(corpus.sketch(read(cell), 2048)));
    return first.filter((token, slot) => token === second[slot]).length / 2048;
  }
  return { corpus, read, agreement };
}

test("sketches agree as often as the lists overlap", () => {
  // Each item is in two rows, so all weigh the same and the overlap is Jaccard's. 0.04 is four standard errors.
  const lists = ["abcd", "cdef", "efgh", "ghab"].map((letters) => [...letters]);
  const { agreement } = corpusOf([...lists, []], "list");
  expect(Math.abs(agreement(lists[0], lists[1]) - 2 / 6)).toBeLessThan(0.04);
  expect(Math.abs(agreement(lists[0], ["a", "b", "c"]) - 3 / 4)).toBeLessThan(0.04);
  expect([agreement(lists[0], lists[2]), agreement([], []), agreement([], lists[0])]).toEqual([0, 1, 0]);
});

test("a rare item counts for more, by its inverse document frequency", () => {
  const { agreement } = corpusOf([["rare", "common"], ...Array(19).fill(["common"])], "list");
  const share = Math.log(21) / (Math.log(21) + Math.log(2));
  expect(Math.abs(agreement(["rare", "common"], ["rare"]) - share)).toBeLessThan(0.04);
});

test("text is compared whatever its case, width or script, and a typo is forgiven", () => {
  const { read, agreement } = corpusOf(["Green tea", "東京の天気", "nice 🎉", "?!"]);
  expect(agreement("Green tea", "ＧＲＥＥＮ, tea!")).toBe(1);
  expect(agreement("東京の天気", "東京")).toBeGreaterThan(0.2);
  expect(agreement("nice 🎉", "🎉")).toBeGreaterThan(0.2);
  expect(agreement("Green tea", "greem")).toBeGreaterThan(0.03);
  expect([read("green sky").familiarity, read("?!").familiarity]).toEqual([0.5, 1]);
  expect([read("xyzzy"), read(null)]).toEqual([undefined, undefined]);
});

test("appended rows bring their words at once, and leave earlier sketches as they were", () => {
  const cells = ["red fox", "red hen", "blue whale", "red whale"];
  const [early, late] = [corpusOf(cells, "text", 2), corpusOf(cells, "text", 2)];
  const before = early.corpus.sketch(early.read("red fox"), 48);
  expect(early.read("whale")).toBeUndefined();
  late.corpus.absorb(4);
  expect(late.read("whale").familiarity).toBe(1);
  expect(late.corpus.sketch(late.read("red fox"), 48)).toEqual(before);
});

test("nearest finds the stored phrase that shares most", () => {
  const { corpus } = corpusOf(["corner shop", "city rail", "city rail", "corner cafe", "harbour fuel"], "text", 4);
  const nearest = (text) => corpus.nearest(columnOf(text), 0);
  expect(nearest("CITY RAIL").row).toBe(1);
  expect(nearest("CITY RAIL").similarity).toBeCloseTo(1, 12);
  expect(nearest("corner cafe 0231").row).toBe(3);
  expect(nearest("corner cafe 0231").similarity).toBeLessThan(0.9);
  expect(nearest("fuel")).toBeUndefined();
  corpus.absorb(5);
  expect(nearest("fuel").row).toBe(4);
});
