// The formulas of NIST's 27 nonlinear regression problems, written as a user of fitCurve would write them.
import { readFileSync } from "node:fs";

const { atan, cos, exp, log, PI, sin } = Math;
const square = (x) => x * x;
const wave = (x, period, a, b) => a * cos((2 * PI * x) / period) + b * sin((2 * PI * x) / period);

const saturation = ({ x }, { b1, b2 }) => b1 * (1 - exp(-b2 * x));
const chwirut = ({ x }, { b1, b2, b3 }) => exp(-b1 * x) / (b2 + b3 * x);
const gauss = ({ x }, { b1, b2, b3, b4, b5, b6, b7, b8 }) =>
  b1 * exp(-b2 * x) + b3 * exp(-square(x - b4) / square(b5)) + b6 * exp(-square(x - b7) / square(b8));
const lanczos = ({ x }, { b1, b2, b3, b4, b5, b6 }) => b1 * exp(-b2 * x) + b3 * exp(-b4 * x) + b5 * exp(-b6 * x);
const cubics = ({ x }, { b1, b2, b3, b4, b5, b6, b7 }) =>
  (b1 + b2 * x + b3 * x * x + b4 * x * x * x) / (1 + b5 * x + b6 * x * x + b7 * x * x * x);

export const models = {
  Bennett5: ({ x }, { b1, b2, b3 }) => b1 * (b2 + x) ** (-1 / b3),
  BoxBOD: saturation,
  Chwirut1: chwirut,
  Chwirut2: chwirut,
  DanWood: ({ x }, { b1, b2 }) => b1 * x ** b2,
  ENSO: ({ x }, p) => p.b1 + wave(x, 12, p.b2, p.b3) + wave(x, p.b4, p.b5, p.b6) + wave(x, p.b7, p.b8, p.b9),
  Eckerle4: ({ x }, { b1, b2, b3 }) => (b1 / b2) * exp(-0.5 * square((x - b3) / b2)),
  Gauss1: gauss,
  Gauss2: gauss,
  Gauss3: gauss,
  Hahn1: cubics,
  Kirby2: ({ x }, { b1, b2, b3, b4, b5 }) => (b1 + b2 * x + b3 * x * x) / (1 + b4 * x + b5 * x * x),
  Lanczos1: lanczos,
  Lanczos2: lanczos,
  Lanczos3: lanczos,
  MGH09: ({ x }, { b1, b2, b3, b4 }) => (b1 * (x * x + x * b2)) / (x * x + x * b3 + b4),
  MGH10: ({ x }, { b1, b2, b3 }) => b1 * exp(b2 / (x + b3)),
  MGH17: ({ x }, { b1, b2, b3, b4, b5 }) => b1 + b2 * exp(-x * b4) + b3 * exp(-x * b5),
  Misra1a: saturation,
  Misra1b: ({ x }, { b1, b2 }) => b1 * (1 - (1 + (b2 * x) / 2) ** -2),
  Misra1c: ({ x }, { b1, b2 }) => b1 * (1 - (1 + 2 * b2 * x) ** -0.5),
  Misra1d: ({ x }, { b1, b2 }) => (b1 * b2 * x) / (1 + b2 * x),
  Nelson: ({ x1, x2 }, { b1, b2, b3 }) => b1 - b2 * x1 * exp(-b3 * x2),
  Rat42: ({ x }, { b1, b2, b3 }) => b1 / (1 + exp(b2 - b3 * x)),
  Rat43: ({ x }, { b1, b2, b3, b4 }) => b1 / (1 + exp(b2 - b3 * x)) ** (1 / b4),
  Roszman1: ({ x }, { b1, b2, b3, b4 }) => b1 - b2 * x - atan(b3 / (x - b4)) / PI,
  Thurber: cubics,
};

/** One problem's two runs, one from each of NIST's starts. */
export function readRuns(folder, name) {
  const { data, response, parameterNames, start1, start2, certified } = JSON.parse(
    readFileSync(`${folder}/${name}.json`, "utf8"),
  );
  const rows = data.y.map((y, i) =>
    response === "y" ? { y, x: data.x[i] } : { y: log(y), x1: data.x1[i], x2: data.x2[i] },
  );
  return [start1, start2].map((values) => {
    const start = Object.fromEntries(parameterNames.map((parameter, j) => [parameter, values[j]]));
    return { name, rows, options: { target: "y", model: models[name], start }, certified };
  });
}

/** The correct digits of the worst value, up to the 11 that NIST certifies. */
export function correctDigits(values, certified) {
  const digits = certified.map((truth, j) => -Math.log10(Math.abs(values?.[j] / truth - 1)) || 0);
  return Math.max(0, Math.min(11, ...digits));
}
