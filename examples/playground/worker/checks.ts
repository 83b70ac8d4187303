// Tasks that judge the table as it is.
import { isUseful, pageOptionsFor, renderReport, reviewInput, surveyTable } from "@ogive/cli/internal";
import { Guesser, type GuesserRule, type GuessEvaluation } from "@ogive/infer";
import { listRules, readSettings, suspectsIn } from "@ogive/infer/internal";
import { readTable } from "@ogive/kernel/internal/table";
import type { Cell, CellGuess } from "../protocol.js";
import type { Job } from "./job.js";

const MAX_SUSPECTS = 1000;
const MAX_LISTED = 5;
const MIN_SCORE = 0.5;

export interface Weighing extends GuessEvaluation {
  shares: [field: string, share: number][];
  isUseful: boolean;
}

export interface SuspectCell extends Cell {
  score: number;
  reason: string;
  expected: CellGuess;
}

export interface Checking {
  rules: GuesserRule[];
  /** The likeliest of them. */
  suspects: SuspectCell[];
  suspectCount: number;
}

export async function weigh(job: Job, { field }: { field: string }): Promise<Weighing> {
  const { flags, types: declared, ignore, time, by } = job.source;
  const input = await job.input();
  const { types } = reviewInput(input, { ...flags, type: declared }, ignore);
  const guesser = new Guesser(input.rows, { types, ignore, time, by });
  const evaluation = guesser.evaluate(field);
  const shares = Object.entries(guesser.importance(field)).sort((a, b) => b[1] - a[1]);
  return { ...evaluation, shares, isUseful: isUseful(evaluation) };
}

export async function check(job: Job): Promise<Checking> {
  const document = await job.document();
  // As in `ogive check`, stray words are suspects here, and no reason to stop.
  const { types, ignore, time, by } = job.source;
  const settings = readSettings("findSuspects", { types: Object.fromEntries(types), ignore, time, by });
  const table = readTable("findSuspects", (await job.input()).rows, { ignore });
  const { suspects: found, store } = suspectsIn(table, settings, undefined, MIN_SCORE);
  const suspects = found.slice(0, MAX_SUSPECTS).map(({ row, field, score, reason, expected }) => {
    const cell = { row, column: document.table.columns.findIndex(({ name }) => name === field) };
    const [distribution, neighbors] = [
      expected.distribution.slice(0, MAX_LISTED),
      expected.neighbors.slice(0, MAX_LISTED),
    ];
    const value = document.asWritten(field, expected.value);
    return { ...cell, score, reason, expected: { ...expected, ...cell, value, distribution, neighbors } };
  });
  return { rules: listRules(store.rules().book), suspects, suspectCount: found.length };
}

/** The page that `ogive report` writes. */
export async function report(job: Job): Promise<Blob> {
  const { name, flags, types: declared, ignore } = job.source;
  const input = await job.input();
  const { types, notes } = reviewInput(input, { ...flags, type: declared }, ignore);
  const survey = surveyTable(input.rows, {
    types,
    ignore,
    onProgress: (done, total) => job.send({ share: done / total }),
  });
  return new Blob([renderReport(survey, pageOptionsFor(name, input, notes, ignore))], { type: "text/html" });
}
