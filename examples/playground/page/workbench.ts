import type { FieldType } from "@ogive/infer";
import type { Cell, Source } from "../protocol.js";
import { Decisions } from "./decisions.js";
import type { Content } from "./dom.js";
import type { Table } from "./table.js";

/** All that the user has set for one file. It outlasts each reading of that file. */
export class Workbench {
  readonly decisions = new Decisions();
  /** By column: its type, or that it is left alone. */
  readonly columns = new Map<string, FieldType | "leave alone">();
  /** By column: more texts that stand for a gap. */
  readonly markers = new Map<string, string[]>();
  series: Pick<Source, "time" | "by"> & { maxGap?: number } = {};
  /** Guesses with a lower confidence are held back. */
  minConfidence = 0;
  holdsBackUnsure = false;
  /** Where to carry on after a new reading: in the table, or among the settings of a series. */
  resumeAt?: Cell | "series";

  constructor(
    readonly name: string,
    readonly file: Blob | string,
    /** Reads the file again, after a change to `columns`, `markers` or `series`. */
    readonly reread: () => void,
    readonly sheet?: string,
  ) {}
}

/** What a tab shows of a table. It is made when its tab is first shown. */
export type View = (table: Table, workbench: Workbench) => { content: Content; stop?(): void };
