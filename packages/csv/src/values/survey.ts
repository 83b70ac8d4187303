import type { Layout } from "../layout/layout.js";
import type { Block } from "../layout/splitter.js";
import { matchName, type Settings } from "../settings.js";
import { Conventions } from "./conventions.js";
import { extraGapTests } from "./extra-gaps.js";
import { valueNotes } from "./notes.js";
import { type Plan, planColumn } from "./plan.js";
import { Profile } from "./profile.js";

/** How every column is to be read. */
export interface Verdict {
  plans: Plan[];
  notes(): string[];
}

/** Looks at every cell, block by block, and then decides the columns' types. */
export class Survey {
  rowCount = 0;
  readonly #layout: Layout;
  readonly #settings: Settings;
  readonly #profiles: Profile[];
  readonly #extraGaps: ReturnType<typeof extraGapTests>;

  constructor(layout: Layout, settings: Settings) {
    this.#layout = layout;
    const { rules, voice } = settings;
    const named = Array.from(rules, ([name, rule]) => [matchName(voice.caller, name, layout.names), rule] as const);
    this.#settings = { ...settings, rules: new Map(named) };
    this.#profiles = layout.names.map(() => new Profile(settings));
    this.#extraGaps = extraGapTests(settings, layout.names);
  }

  add({ rows, lines }: Block): void {
    const { infer, rules } = this.#settings;
    const { names, unnamed } = this.#layout;
    this.rowCount += rows.length;
    this.#profiles.forEach((profile, index) => {
      if (!infer && !rules.has(names[index]) && !unnamed.has(index)) return;
      const isGap = this.#extraGaps[index];
      for (let i = 0; i < rows.length; i++) {
        const cell = rows[i][index];
        if (cell && !isGap?.(cell)) profile.add(cell, lines[i]);
      }
    });
  }

  /** The verdict on the cells so far. Columns with neither a name nor a cell are left out. */
  settle(): Verdict {
    const settings = this.#settings;
    const { names, unnamed, syntax, quoting } = this.#layout;
    const conventions = new Conventions(this.#profiles, settings, syntax.delimiter);
    const plans = this.#profiles.flatMap((profile, index) => {
      const isEmpty = unnamed.has(index) && profile.valueCount + profile.markers.size === 0;
      if (isEmpty) return [];
      profile.hasBareNa = profile.markers.has("NA") && !quoting.hasQuotedNa && quoting.isQuoted(index);
      const plan = planColumn(names[index], index, profile, settings, conventions);
      const isGap = this.#extraGaps[index];
      return [isGap ? { ...plan, read: (cell: string) => (isGap(cell) ? null : plan.read(cell)) } : plan];
    });
    return { plans, notes: () => [...conventions.notes(), ...(settings.infer ? valueNotes(plans, settings) : [])] };
  }
}
