import { show } from "@ogive/kernel/internal/base";
import { matchName, type Settings } from "../settings.js";
import { LineList } from "../wording.js";
import { kindOf } from "./kinds.js";
import type { Layout } from "./layout.js";

/**
 * A spreadsheet that expects commas pads the lines of a semicolon file with them, out to the last cell typed in. This
 * takes them off the last number. It never drops a digit, since `1,,3` may be a list and `12,,50` a slip.
 */
export class Residue {
  readonly #layout: Layout;
  readonly #settings: Settings;
  readonly #isPossible: boolean;
  readonly #lines = new LineList();
  #example = "";

  constructor(layout: Layout, settings: Settings) {
    this.#layout = layout;
    this.#settings = settings;
    const { names, kinds, header, syntax } = layout;
    const isKept = [...settings.rules].some(
      ([name, rule]) => rule !== "number" && matchName(settings.voice.caller, name, names) === names.at(-1),
    );
    // Where every line is padded, no cell looks like a number, but the header is padded too.
    const holdsNumbers = kinds[names.length - 1] === "number" || header?.at(-1)?.endsWith(",,") === true;
    this.#isPossible = syntax.delimiter === ";" && settings.infer && holdsNumbers && !isKept;
  }

  /** Cleans a full row's last cell in place. */
  drop(cells: string[], line: number): void {
    if (!this.#isPossible) return;
    const last = this.#layout.names.length - 1;
    const at = cells[last].indexOf(",,");
    if (at < 0) return;
    const [number, rest] = [cells[last].slice(0, at), cells[last].slice(at)];
    if (/\d/.test(rest) || kindOf(number) !== "number") return;
    cells[last] = number;
    this.#lines.add(line);
    if (!/[^,]/.test(this.#example)) this.#example = rest;
  }

  notes(): string[] {
    if (this.#lines.count === 0) return [];
    const remedy = `To keep it, use ${this.#settings.voice.rule(this.#layout.names.at(-1)!, "text")}.`;
    return [`Ignored what trails the last number on ${this.#lines}, such as ${show(this.#example)}. ${remedy}`];
  }
}
