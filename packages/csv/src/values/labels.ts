import { show } from "@ogive/kernel/internal/base";
import { listed, type Voice } from "../wording.js";

/** Past this many distinct labels a column is free text or identifiers, where near twins mean nothing. */
const MAX_COMPARED = 2000;
/** How many distinct labels are remembered when the caller asked for them to be merged. */
const MAX_MERGED = 1_000_000;

interface Entry {
  count: number;
}

function groupBy(labels: Iterable<string>, key: (label: string) => string): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const label of labels) {
    const name = key(label);
    if (!groups.get(name)?.push(label)) groups.set(name, [label]);
  }
  return groups;
}

/** The distinct labels of one column, to find those that are probably the same thing written in two ways. */
export class Labels {
  readonly entries = new Map<string, Entry>();
  readonly #mergeCase: boolean;
  /** The spelling chosen for each key. A choice stands, so that a stream never changes its mind. */
  readonly #chosen = new Map<string, string>();
  readonly #replacements = new Map<string, string>();
  /** Labels that have come since the last choices were made. */
  #fresh: string[] = [];
  #isFull = false;

  constructor(mergeCase: boolean) {
    this.#mergeCase = mergeCase;
  }

  /** Counts the label if it has been seen before, and says whether it had. */
  addKnown(label: string): boolean {
    const entry = this.#isFull ? undefined : this.entries.get(label);
    if (entry) entry.count++;
    return entry !== undefined;
  }

  add(label: string): void {
    if (this.#isFull || label.length > 200 || this.addKnown(label)) return;
    // The copy lets go of the chunk that the label was sliced from.
    const copy = `${label} `.trimEnd();
    this.entries.set(copy, { count: 1 });
    this.#fresh.push(copy);
    this.#isFull = this.entries.size >= (this.#mergeCase ? MAX_MERGED : MAX_COMPARED);
  }

  /** What to put in place of labels that another spelling stands for: the same letters, or by request any case. */
  replacements(): ReadonlyMap<string, string> {
    const replacements = this.#replacements;
    for (const [key, group] of groupBy(this.#fresh, (label) => this.#key(label))) {
      const chosen = this.#chosen.get(key) ?? this.#commonestFirst(group)[0];
      this.#chosen.set(key, chosen);
      for (const label of group) if (label !== chosen) replacements.set(label, chosen);
    }
    this.#fresh = [];
    return replacements;
  }

  notes(column: string, voice: Voice): string[] {
    if (this.#isFull && !this.#mergeCase) return [];
    const twins = (labels: Iterable<string>, key: (label: string) => string): string[] =>
      [...groupBy(labels, key).values()]
        .filter((group) => group.length > 1)
        .map((group) => this.#commonestFirst(group).slice(0, 4).map(show).join(" / "));
    const lower = (label: string): string => label.toLowerCase();
    const loose = (label: string): string => lower(label.normalize("NFKC")).replace(/\s+/g, " ").replace(/\.$/, "");
    const labels = new Set(Array.from(this.entries.keys(), (label) => label.normalize()));
    const byCase = twins(labels, lower);
    const byForm = twins(
      Array.from(groupBy(labels, lower).values(), (group) => group[0]),
      loose,
    );
    const start = `Column ${show(column)} has labels that differ only in`;
    const outcome = this.#mergeCase
      ? "They were read as one."
      : `They stay distinct; ${voice.option("mergeCase", true)} reads them as one.`;
    const notes = byCase.length > 0 ? [`${start} letter case: ${listed(byCase)}. ${outcome}`] : [];
    if (byForm.length > 0)
      notes.push(`${start} spacing, letter width or a full stop: ${listed(byForm)}. They stay distinct.`);
    return notes;
  }

  #key(label: string): string {
    return this.#mergeCase ? label.normalize().toLowerCase() : label.normalize();
  }

  #commonestFirst(group: string[]): string[] {
    const count = (label: string): number => this.entries.get(label)?.count ?? 0;
    return group.sort((a, b) => count(b) - count(a));
  }
}
