import { runKClustering, runLinearReg, runLogisticReg } from "@ogive/learn/objlearning";
import { describe, expect, test } from "vitest";
import { expectNear, expectRefusal, zip } from "./tables.js";

const rows = zip({ x: [1, 3], y: [10, 30] });

describe("regressions", () => {
  test("take exactly the steps asked, from zero, on z-scores", () => {
    // With z = ±1 each weight closes the share alpha of its gap at every step: 20 and 10 times 1 - 0.99¹⁰⁰⁰.
    const model = runLinearReg(rows, "x", "y");
    const left = 0.99 ** 1000;
    expectNear([model.theta, model.cost], [20 * (1 - left), 10 * (1 - left), 500 * left ** 2], 1e-8);
    expectNear(model.evalObject({ x: 4 }), 40 * (1 - left));
    expect([model.test(rows), model.testObjects(rows)]).toEqual([model.cost, model.cost]);
    expect(runLogisticReg(zip({ x: [1, 3], y: ["0", true] }), ["x"], "y", { iter: 1 }).theta).toEqual([[0], [0.05]]);
  });

  test("read an object of objects, numbers as text and a constant attribute", () => {
    const { theta } = runLinearReg({ a: { x: "1", c: 5, y: 10 }, b: { x: "3", c: 5, y: 30 } }, ["x", "c"], "y");
    expect(theta).toEqual([...runLinearReg(rows, ["x"], "y").theta, [0]]);
  });

  test("a certain, right prediction costs nothing", () => {
    expect(runLogisticReg(zip({ x: [1, 3], y: [0, 1] }), "x", "y").test([{ x: 1e6, y: 1 }])).toBe(0);
  });

  test("bad input throws errors", () => {
    expectRefusal(() => runLinearReg(rows, "x", "y", { alpha: 5 }), "DIVERGED", /smaller alpha/);
    expectRefusal(() => runLinearReg(rows, "constructor", "y"), "UNKNOWN_FIELD", /object 0 has no value/);
    expectRefusal(() => runLinearReg([{ x: "tall", y: 1 }], "x", "y"), "NOT_A_NUMBER", /"tall"/);
    expectRefusal(() => runLogisticReg(rows, "x", "y"), "INVALID_VALUE", /true, false, 1 or 0/);
    expect(() => runLinearReg([], "x", "y")).toThrow(TypeError);
  });
});

describe("runKClustering", () => {
  const students = zip({
    SAT: [1500, 1200, 1300, 400, 900, 850, 950, 200, 1000, 1040, 760, 660, 720],
    GPA: [3.8, 3.5, 3.4, 1.2, 2.4, 2.6, 2.7, 1.0, 3.0, 2.6, 2.3, 2.5, 2.8],
  });

  test("splits the original's example 2, 8 and 3, in any order of the objects", () => {
    for (let turn = 0; turn < students.length; turn++) {
      const turned = [...students.slice(turn), ...students.slice(0, turn)];
      const { groups, findGroup } = runKClustering(turned, ["SAT", "GPA"], { groupNames: ["low", "med", "high"] });
      expect(Object.entries(groups).map(([name, { objects }]) => `${name} ${objects.length}`)).toEqual([
        "low 2",
        "med 8",
        "high 3",
      ]);
      expectNear(Object.values(groups.med.groupAvgs), [860, 2.6125]);
      expect(groups.low.objects).toContain(students[3]);
      expect(findGroup({ SAT: 1600, GPA: 3.9 })).toBe("high");
    }
  });

  test("a group without a name goes by its number", () => {
    expect(Object.keys(runKClustering(students, ["SAT"], { groupNames: ["__proto__"] }).groups)).toEqual([
      "1",
      "2",
      "__proto__",
    ]);
  });

  test("bad input throws errors", () => {
    expectRefusal(() => runKClustering(rows, ["x"]), "TOO_FEW_ROWS", /fewer groups/);
    expectRefusal(
      () => runKClustering(students, ["SAT"], { groupNames: ["a", "a"] }),
      "INVALID_OPTION",
      /different names/,
    );
  });
});
