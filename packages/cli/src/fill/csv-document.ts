import {
  byteRewriter,
  loadColumns,
  type Plan,
  type RowEdit,
  type Settings,
  speller,
  type Stray,
  surveyCsv,
} from "@ogive/csv/internal";
import type { FieldFill } from "@ogive/infer/internal";
import { resolveField } from "../input/names.js";
import type { Source } from "../input/source.js";
import type { Document, FieldChoices } from "./document.js";
import { filledRows } from "./fills.js";

/** A column to be guessed as numbers or dates must be read as them, and an ignored one need not be understood. */
function withChoices(settings: Settings, { types, ignore }: FieldChoices): Settings {
  const rules = new Map(settings.rules);
  for (const [name, type] of types) if (type === "number" || type === "date") rules.set(name, type);
  for (const name of ignore) rules.set(name, "text");
  return { ...settings, rules };
}

/** Infinity is a number to the reader, but nothing can be guessed from it. */
function strayOf({ type, stray, profile: { infinities } }: Plan): Stray | undefined {
  if (type !== "number" || !infinities.first) return stray;
  return { ...infinities.first, type, count: infinities.count, isSlip: true };
}

/** A document whose cells are read from text. */
export interface PlannedDocument extends Document {
  /** By field: how its cells are read, and how a value is spelled like them. */
  plans: ReadonlyMap<string, Plan & { spell(value: unknown): string }>;
  /** A workbook's visible sheets, with the one that was read first. */
  sheets?: string[];
}

export interface CsvDocument extends PlannedDocument {
  /** The fields for which the header has no name. */
  unnamed: string[];
}

export async function openCsv(source: Source, given: Settings, choices: FieldChoices): Promise<CsvDocument> {
  const settings = withChoices(given, choices);
  const surveyed = await surveyCsv(source, settings);
  const { plans, lines, notes, reader } = surveyed;
  const strays = new Map(plans.flatMap((plan) => (strayOf(plan) ? [[plan.name, strayOf(plan)!] as const] : [])));
  const lenient = new Set([...strays.keys(), ...choices.types.map(([name]) => resolveField({ columns: plans }, name))]);
  const table = await loadColumns(source, settings, surveyed, lenient);
  const columns = new Map(plans.map((plan) => [plan.name, { ...plan, spell: speller(plan) }]));

  function* edits(fills: readonly FieldFill[]): Generator<RowEdit, undefined> {
    for (const { row, cells } of filledRows(fills)) {
      const spelled = cells.map(({ fill, at }) => {
        const { index, spell } = columns.get(fill.field)!;
        return { index, text: spell(fill.value(at)) };
      });
      yield { line: lines[row], cells: spelled.sort((a, b) => a.index - b.index) };
    }
  }

  return {
    ...{ format: "CSV", table, lines, notes, strays, plans: columns },
    unnamed: plans.flatMap(({ name, index }) =>
      reader.layout!.header && reader.layout!.unnamed.has(index) ? name : [],
    ),
    asWritten(field, value) {
      const { read, spell } = columns.get(field)!;
      return read(spell(value)) ?? value;
    },
    async *rewrite(fills) {
      const rewrite = byteRewriter(settings.voice, reader, edits(fills));
      for await (const chunk of source.chunks()) yield rewrite(chunk, false);
      yield rewrite(new Uint8Array(0), true);
    },
  };
}
