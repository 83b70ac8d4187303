import { isMissing, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { shuffleInPlace } from "@ogive/kernel/internal/random";
import { isRecord, readField, toArray } from "@ogive/kernel/internal/table";
import { readRecords } from "./files.js";
import { keyOf } from "./store.js";
import type { FussyQuery, FussyRecord, FussyResult, FussySchema, FussyStats } from "./types.js";

/** What `bench` uses of `FussyBenchOptions`. That type names `Fussy`, which holds this toolbox. */
interface Trial {
  instance: { insert(records: object): unknown; query(query: FussyQuery): FussyResult };
  training?: readonly object[];
  testing: readonly object[];
  compare: string;
  onTest?: (truth: unknown, guess: unknown) => void;
  onComplete?: (stats: FussyStats) => void;
}

function dataset(path: string, schema: FussySchema, from?: number, to?: number): FussyRecord[] {
  return readRecords("toolbox.dataset", path, schema).slice(from ?? 0, to ?? undefined);
}

function shuffle<Item>(items: readonly Item[]): Item[] {
  return shuffleInPlace([...toArray("toolbox.shuffle", items)], Math.random);
}

function bench(options: Trial): FussyStats {
  const { instance, training = [], testing, compare, onTest, onComplete } = options ?? {};
  if (typeof instance?.query !== "function" || typeof compare !== "string") {
    const rule = "instance (a Fussy), training and testing (records), and compare (the field to guess)";
    throw typeError("INVALID_OPTION", `toolbox.bench: the options must give ${rule}.`);
  }
  const records = toArray("toolbox.bench", testing);
  const truths = records.map((record) => (isRecord(record) ? readField(record, compare) : undefined));
  const unscored = truths.findIndex(isMissing);
  if (unscored >= 0) {
    const fault = `test record ${unscored} has no ${show(compare)} to compare a guess with`;
    throw rangeError("UNKNOWN_FIELD", `toolbox.bench: ${fault}. Leave it out, or check the name.`);
  }
  instance.insert(training);
  const stats = { errors: 0, tests: records.length };
  records.forEach((record, i) => {
    const where = Object.fromEntries(Object.entries(record).filter(([field]) => field !== compare));
    const guess = readField(instance.query({ select: compare, where }).best(), compare);
    if (keyOf(guess) !== keyOf(truths[i])) stats.errors++;
    onTest?.(truths[i], guess);
  });
  onComplete?.(stats);
  return stats;
}

function pstats({ errors, tests }: FussyStats): string {
  const accuracy = tests > 0 ? `${(100 - (100 * errors) / tests).toFixed(2)}%` : "unknown";
  return `performance: ${accuracy} (${errors} errors for ${tests} tests)`;
}

export const toolbox = { dataset, shuffle, bench, pstats };
