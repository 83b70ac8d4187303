import { rangeError, show, typeError } from "@ogive/kernel/internal/base";
import type { Form } from "./forms/form.js";
import type { EnergyPoint, PotentialRange } from "./types.js";

// A symbol is no own key to programs written for potprox. Unlike a #private field, it shows in a console and works
// behind the proxies of reactive frameworks.
const PARAMETERS: unique symbol = /* @__PURE__ */ Symbol("parameters");
const slopes = [0, 0, 0, 0];

/** What the five potentials share. `Json` is what `toJSON` gives. */
export abstract class PairPotential<Json> {
  declare private readonly [PARAMETERS]: number[];
  /** The distance of the minimum. */
  abstract r0: number;
  protected abstract get form(): Form;

  protected constructor(form: Form, parameters: Readonly<Record<string, unknown>> = {}) {
    if (typeof parameters !== "object" || !parameters)
      throw this.refuse("the parameters", "an object", parameters, false);
    this[PARAMETERS] = form.defaults.slice();
    for (let j = 0; j < form.names.length; j++) {
      const value = parameters[form.names[j]];
      if (value !== undefined) this.write(j, value);
    }
  }

  protected read(index: number): number {
    return this[PARAMETERS][index];
  }

  protected write(index: number, value: unknown): void {
    const { names, shapeFloor } = this.form;
    this[PARAMETERS][index] = this.check(names[index], value, index > 1 ? shapeFloor : 0);
  }

  protected check(name: string, value: unknown, floor: number): number {
    if (Number.isFinite(value) && (value as number) > floor) return value as number;
    throw this.refuse(name, `a finite number above ${floor}`, value, Number.isFinite(value));
  }

  private refuse(name: string, rule: string, value: unknown, isRightType = typeof value === "number"): Error {
    const message = `${this.form.type}: ${name} must be ${rule}, but got ${show(value)}.`;
    return (isRightType ? rangeError : typeError)("INVALID_ARGUMENT", message);
  }

  /** The energy at a distance of zero or more. */
  at(r: number): number {
    if (typeof r !== "number" || r < 0) throw this.refuse("r", "a number, zero or more", r);
    const values = this[PARAMETERS];
    // The absolute value makes -0 the same wall as 0.
    return this.form.energy(Math.abs(r), values[0], values[1], values[2] ?? 0, slopes);
  }

  /** The force at a distance, -dV/dr. A positive force pushes the pair apart. */
  force(r: number): number {
    this.at(r);
    return 0 - slopes[3];
  }

  /**
   * Evenly spaced points of the curve: by default 50, from half of `r0` to twice it. `end` may be below `start`, or
   * infinite if there is a `step`. The generator's return value is the point at `end`.
   */
  *points({ start = this.r0 / 2, end = this.r0 * 2, step = (end - start) / 49 }: PotentialRange = {}): Generator<
    EnergyPoint & { index: number },
    EnergyPoint,
    void
  > {
    if (!(Number.isFinite(start) && start >= 0)) throw this.refuse("start", "a finite number, zero or more", start);
    if (!(typeof end === "number" && end >= 0)) throw this.refuse("end", "a number, zero or more", end);
    if (!Number.isFinite(step) || (!step && start !== end)) throw this.refuse("step", "finite and not zero", step);
    const stride = Math.abs(step) * Math.sign(end - start);
    // Rounding must neither lose the last point nor carry it past the end.
    const last = stride && (end - start) / stride + 1e-9;
    for (let index = 0; index <= last; index++) {
      const r = (stride < 0 ? Math.max : Math.min)(start + index * stride, end);
      yield { r, e: this.at(r), index };
    }
    return { r: end, e: this.at(end) };
  }

  /** The coefficient of determination on some data: 1 - RSS/TSS, about the mean energy. */
  rSqr(data: readonly EnergyPoint[]): number {
    const mean = data.reduce((sum, { e }) => sum + e, 0) / data.length;
    let residual = 0;
    let total = 0;
    for (const { r, e } of data) {
      residual += (e - this.at(r)) ** 2;
      total += (e - mean) ** 2;
    }
    return 1 - residual / total;
  }

  /** The form's name and the parameters, as the call that would make the same potential. */
  toString(): string {
    const { type, names } = this.form;
    return `${type}({ ${names.map((name, j) => `${name}: ${this.read(j)}`).join(", ")} })`;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this}`;
  }

  /** The form's name and the parameters. The constructor takes this back. */
  toJSON(): Json {
    const { form } = this;
    const json: Record<string, unknown> = { type: form.type };
    form.names.forEach((name, j) => (json[name] = this.read(j)));
    return json as Json;
  }
}
