// What a `// => literal` in the docs is held to. The examples import this when they run.
import { inspect } from "node:util";

/** A number as a page writes it. It stands for every number that rounds to those digits. */
class Digits {
  constructor(text) {
    const [mantissa, exponent = "0"] = text.replaceAll("_", "").toLowerCase().split("e");
    this.value = Number(`${mantissa}e${exponent}`);
    this.tolerance = 0.5 * 10 ** (Number(exponent) - (mantissa.split(".")[1]?.length ?? 0));
  }
}

export const digits = (text) => new Digits(text);

const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);

function matches(actual, shown) {
  if (shown instanceof Digits) return typeof actual === "number" && Math.abs(actual - shown.value) <= shown.tolerance;
  if (typeof shown !== "object" || shown === null) return Object.is(actual, shown);
  if (shown instanceof Date) return actual instanceof Date && actual.getTime() === shown.getTime();
  if (typeof actual !== "object" || actual === null || isList(actual) !== isList(shown)) return false;
  const keys = Object.keys(shown);
  return (
    keys.length === Object.keys(actual).length && keys.every((key) => key in actual && matches(actual[key], shown[key]))
  );
}

/** Throws unless `actual` is what the page shows at `place`. */
export function expectShown(actual, shown, place) {
  if (!matches(actual, shown)) throw new Error(`${place}, but the value is ${inspect(actual, { depth: 6 })}`);
}
