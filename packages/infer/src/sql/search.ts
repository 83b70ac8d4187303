import { createRandom } from "@ogive/kernel/internal/random";
import type { Table } from "@ogive/kernel/internal/table";
import type { Feature } from "../encoding/feature.js";
import type { TargetModel } from "../ensemble/target-model.js";
import type { Guess } from "../types.js";
import { Batch, fitTerms } from "./budget.js";
import { type Fetched, readKey } from "./cells.js";
import { type Scan, TIE_BREAK } from "./dialects/dialect.js";
import { createMeasure, isPresent, type Measure, type SampledTerm } from "./measure.js";
import { estimateRadius, UNBOUNDED } from "./radius.js";
import type { Sample } from "./sample.js";
import type { SqlGuess } from "./types.js";

/** Twice as many as a guess uses, since the engine only approximates the distance for text and for stored gaps. */
const CANDIDATES = 64;

interface Search {
  row: number;
  terms: SampledTerm[];
}

/** Guesses one field from the rows that the engine finds nearest. */
export class Searcher {
  readonly #model: TargetModel;
  readonly #scan: Scan;
  readonly #measures = new Map<Feature, Measure>();
  readonly #ties: Float64Array;

  constructor(
    readonly sample: Sample,
    model: TargetModel,
  ) {
    const { source } = sample;
    const { field, rows } = model.outcome;
    const column = source.columns.find(({ name }) => name === field.name)!;
    const random = createRandom(source.settings.seed);
    this.#model = model;
    this.#scan = source.scan(isPresent(source.dialect, column, field), 1);
    this.#ties = Float64Array.from(rows, () => TIE_BREAK * random());
  }

  /** Guesses for some rows of `queries`. A row gets no guess if the table has lost every value of the field. */
  async guess(
    caller: string,
    queries: Table,
    rows: Iterable<number>,
    explain: boolean,
    accept: (row: number, guess: Guess) => void,
  ): Promise<void> {
    const { sample } = this;
    const finish = async (batch: Search[]): Promise<void> => {
      const found = await this.#search(caller, batch);
      batch.forEach(({ row }, i) => {
        if (found[i].length === 0) return;
        const candidates = sample.toTable(caller, found[i]);
        const guess = this.#model.guessAmong(queries, row, candidates);
        accept(row, explain ? this.#explain(guess, candidates, found[i]) : guess);
      });
    };
    const { dialect } = sample.source;
    const room = dialect.termRoom(this.#scan.columns.length);
    let batch = new Batch<Search>(dialect, room);
    for (const row of rows) {
      const terms = fitTerms(this.#termsFor(queries, row), room);
      if (terms.length === 0) {
        const guess = this.#model.guess(queries, row, true) as Guess;
        accept(row, explain ? this.#explain(guess, sample.store.table, sample.rows) : guess);
        continue;
      }
      if (batch.add({ row, terms })) continue;
      await finish(batch.searches);
      batch = new Batch(dialect, room);
      batch.add({ row, terms });
    }
    if (batch.searches.length > 0) await finish(batch.searches);
  }

  #termsFor(queries: Table, row: number): SampledTerm[] {
    return (this.#model.plan(queries, row) ?? []).flatMap(({ feature, weight, value }) => {
      let measure = this.#measures.get(feature);
      if (!measure) this.#measures.set(feature, (measure = createMeasure(this.sample, feature)));
      return measure(weight, value, queries.column(feature.field.name), row);
    });
  }

  async #searchAlone(caller: string, { terms }: Search): Promise<Fetched[][]> {
    const { source } = this.sample;
    const rows = await source.run(caller, source.dialect.nearest(this.#scan, terms, CANDIDATES));
    return rows.map((row) => source.cells(caller, row));
  }

  /** The nearest rows for each search. The radii only save work: a search that finds too few in its own is run again. */
  async #search(caller: string, batch: Search[]): Promise<Fetched[][][]> {
    if (batch.length === 1) return [await this.#searchAlone(caller, batch[0])];
    const { source, rows, population } = this.sample;
    const expected = (CANDIDATES * rows.length) / population;
    const searches = batch.map(({ terms }) => ({
      terms,
      radius: estimateRadius(terms, this.#model.outcome.rows, this.#ties, expected),
    }));
    const found = batch.map((): Fetched[][] => []);
    for (const row of await source.run(caller, source.dialect.nearestToEach(this.#scan, searches, CANDIDATES))) {
      found[Number(source.item(caller, row, "q")) - 1].push(source.cells(caller, row));
    }
    for (const [i, { radius }] of searches.entries()) {
      if (found[i].length < CANDIDATES && radius < UNBOUNDED) found[i] = await this.#searchAlone(caller, batch[i]);
    }
    return found;
  }

  /** Adds to each neighbour its values and its key. */
  #explain(guess: Guess, table: Table, fetched: readonly Fetched[][]): SqlGuess {
    const { key } = this.sample.source;
    const neighbors = guess.neighbors.map(({ index, weight }) => {
      const row = Object.fromEntries(table.columns.map((column) => [column.name, column.get(index)]));
      if (!key) return { index, weight, row };
      return { index, weight, key: readKey(key, fetched[index].at(-1)!), row };
    });
    return { ...guess, neighbors };
  }
}
