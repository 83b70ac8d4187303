// Seeded tables of the kinds that public suites lack. Each has the target `y`.
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";

function make(rowCount, makeRow) {
  const uniform = createRandom(rowCount);
  const normal = () => randomNormal(uniform);
  const draw = (count, one) => Array.from({ length: count }, one);
  return draw(rowCount, () => {
    const [fields, y] = makeRow({ uniform, normal, draw });
    return { ...Object.fromEntries(fields.map((value, i) => [`x${i}`, value])), y };
  });
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

export const madeTables = {
  "plain linear trend": () =>
    make(500, ({ normal, draw }) => {
      const x = draw(8, normal);
      return [x, sum(x.map((value, i) => value * (i - 3))) + normal()];
    }),
  "noisy target": () =>
    make(1000, ({ normal, draw }) => {
      const x = draw(6, normal);
      return [x, x[0] + Math.abs(x[1]) + 1.5 * normal()];
    }),
  "noisy labels": () =>
    make(1001, ({ normal, uniform, draw }) => {
      const x = draw(6, normal);
      return [x, x[0] + x[1] * x[2] > 0 !== uniform() < 0.2 ? "up" : "down"];
    }),
  "45 irrelevant fields": () =>
    make(1002, ({ uniform, normal, draw }) => {
      const x = draw(50, uniform);
      return [x, 10 * Math.sin(Math.PI * x[0] * x[1]) + 20 * (x[2] - 0.5) ** 2 + 10 * x[3] + 5 * x[4] + normal()];
    }),
  "a checkerboard among 20 fields": () =>
    make(1003, ({ normal, draw }) => {
      const x = draw(20, normal);
      return [x, x[0] * x[1] > 0 ? "same" : "opposite"];
    }),
  "only categories": () =>
    make(1004, ({ uniform, draw }) => {
      const x = draw(10, (_, i) => Math.floor(uniform() * (3 + (i % 4))));
      const label = uniform() < 0.1 ? Math.floor(uniform() * 3) : x[0] === x[1] ? 0 : x[2] < 2 || x[3] === 0 ? 1 : 2;
      return [x.map((code) => "abcdef"[code]), "pqr"[label]];
    }),
  "200 fields, 5 that matter": () =>
    make(600, ({ normal, draw }) => {
      const x = draw(200, normal);
      return [x, x[10] + x[60] - x[110] + x[160] ** 2 - Math.abs(x[199]) + 0.3 * normal() > 0 ? "yes" : "no"];
    }),
  "200 fields, all weak": () =>
    make(601, ({ normal, draw }) => {
      const cause = normal();
      return [draw(200, () => 0.15 * cause + normal()), cause];
    }),
  "150 rows": () =>
    make(150, ({ normal, uniform, draw }) => {
      const x = draw(12, normal);
      const group = Math.floor(uniform() * 3);
      return [[...x, "abc"[group]], x[0] + Math.sin(2 * x[1]) + group * x[2] + 0.3 * normal()];
    }),
  "rare classes": () =>
    make(3000, ({ normal, uniform, draw }) => {
      const chance = uniform();
      const kind = chance < 0.01 ? 1 : chance < 0.04 ? 2 : 0;
      return [
        draw(10, (_, i) => normal() + (kind > 0 && i >> 1 === kind ? 2.5 : 0)),
        ["usual", "rarest", "rare"][kind],
      ];
    }),
  "skewed numbers": () =>
    make(1005, ({ normal, draw }) => {
      const x = draw(6, () => Math.exp(1.5 * normal()));
      return [x, x[0] ** 0.4 * x[1] ** 0.3 * x[2] ** -0.2 * Math.exp(0.2 * normal())];
    }),
  "steps and thresholds": () =>
    make(1006, ({ uniform, normal, draw }) => {
      const x = draw(8, uniform);
      return [x, (x[0] > 0.3 ? (x[1] > 0.6 ? 5 : 2) : x[2] > 0.5 ? -1 : 3) + (x[3] > 0.8 ? 2 : 0) + 0.3 * normal()];
    }),
  "a category of 150 values": () =>
    make(2000, ({ uniform, normal }) => {
      const [shop, size] = [Math.floor(150 * uniform()), normal()];
      return [[`shop${shop}`, size, normal()], 2 * Math.sin(shop * shop) + size + 0.5 * normal()];
    }),
};
