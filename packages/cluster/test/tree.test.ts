import { readFileSync } from "node:fs";
import { fitHierarchy, loadModel } from "@ogive/cluster";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, LINKAGES } from "./naive.js";

const inverted = () =>
  fitHierarchy(
    [
      [0, 0],
      [10, 0],
      [5, 9],
      [40, 0],
    ],
    { linkage: "centroid" },
  );

describe("cut", () => {
  test("gives two groups when every merge has the same height", () => {
    expect(new Set(fitHierarchy([0, 2, 4, 6], { linkage: "single" }).cut({ k: 2 })).size).toBe(2);
  });

  test("follows the order of merges when a later one is lower", () => {
    const tree = inverted();
    expect(tree.merges.map(({ height }) => height)).toEqual([10, 9, expect.closeTo(35.128336140501, 11)]);
    expect(tree.cut({ k: 3 })).toEqual([0, 0, 1, 2]);
    expect(tree.cut({ height: 9.5 })).toEqual([0, 1, 2, 3]);
    expect(tree.cut({ height: 10 })).toEqual([0, 0, 0, 1]);
  });

  test("gives exactly k groups, each in one run of the leaf order", () => {
    const points = fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 1, maxLength: 20 });
    fc.assert(
      fc.property(points, fc.constantFrom(...LINKAGES), fc.nat(), (data, linkage, n) => {
        const tree = fitHierarchy(data, { linkage });
        const k = (n % data.length) + 1;
        const labels = tree.cut({ k });
        expect([...new Set(labels)]).toEqual([...Array(k).keys()]);
        expect(tree.order.filter((row, i) => labels[row] !== labels[tree.order[i - 1]])).toHaveLength(k);
      }),
    );
  });

  test("is not changed by edits to the merges", () => {
    const tree = inverted();
    tree.merges.reverse();
    expect(tree.cut({ k: 3 })).toEqual([0, 0, 1, 2]);
  });

  test.each([undefined, 3, {}, { k: 0 }, { k: 5 }, { k: 1.5 }, { k: 2, height: 1 }, { height: NaN }, { h: 1 }])(
    "refuses %j",
    (where) => expect(() => inverted().cut(where as never)).toThrow(failure("INVALID_OPTION", /^cut: /)),
  );
});

describe("toNewick", () => {
  const tree = fitHierarchy([0, 1, 5], { linkage: "single" });

  test("writes branch lengths, and indexes by default", () => {
    expect(tree.toNewick()).toBe("(2:4,(0:1,1:1):3);");
  });

  test("quotes whatever a reader would take for syntax", () => {
    expect(tree.toNewick(["it's (a), b:c;", "x_y", ""])).toBe("('':4,('it''s (a), b:c;':1,'x_y':1):3);");
  });

  test("refuses labels that do not fit", () => {
    expect(() => tree.toNewick(["a"])).toThrow(failure("LENGTH_MISMATCH", /1 labels for 3 rows/));
    expect(() => tree.toNewick("abc")).toThrow(failure("INVALID_ARGUMENT", /"abc"/));
    expect(() => tree.toNewick(["a", null, "c"] as never)).toThrow(failure("INVALID_VALUE", /label 1 is null/));
  });
});

test("a chain 100,000 deep overflows no stack", () => {
  const squares = Array.from({ length: 100_000 }, (_, i) => i * i);
  const tree = loadModel(JSON.stringify(fitHierarchy(squares, { linkage: "single" })));
  expect(tree.merges.every(({ size }, i) => size === i + 2)).toBe(true);
  expect(tree.cut({ k: 2 }).slice(-2)).toEqual([0, 1]);
  expect(tree.cut({ height: 3 }).slice(0, 4)).toEqual([0, 0, 0, 1]);
  expect([tree.order.length, tree.order[0], tree.order.at(-1)]).toEqual([100_000, 99_999, 1]);
  expect(tree.toNewick().split("(")).toHaveLength(100_000);
});

describe("loadModel", () => {
  const text = readFileSync(new URL("fixtures/hierarchy-1.json", import.meta.url), "utf8");

  test("opens a tree of version 1, which is what a fit saves", () => {
    const tree = loadModel(text);
    expect(tree.cut({ k: 2 })).toEqual([0, 0, -1, 1]);
    expect(tree.toNewick()).toBe("(3:4.5,(0:1,1:1):3.5);");
    expect(fitHierarchy([{ x: 0 }, { x: 1 }, {}, { x: 5 }], { scale: false }).toJSON()).toEqual(JSON.parse(text));
  });

  test.each([
    ['"version": 1', '"version": 2', "NEWER_MODEL", /version 2/],
    ['"left": 2', '"left": 0', "DAMAGED_MODEL", /merges\[1\].left/],
    ['"right": 3', '"right": 4', "DAMAGED_MODEL", /merges\[1\].right/],
    ['"size": 3', '"size": 9', "DAMAGED_MODEL", /size/],
    ["[2]", "[4]", "DAMAGED_MODEL", /dropped/],
  ])("refuses %s changed to %s", (from, to, code, message) => {
    expect(() => loadModel(text.replace(from, to))).toThrow(failure(code, message));
  });
});
