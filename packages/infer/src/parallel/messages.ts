import type { Backend } from "@ogive/kernel";
import type { Column } from "@ogive/kernel/internal/table";
import type { Detail } from "../fill/gaps.js";
import type { Rule } from "../rules/rule.js";
import type { StoreSettings } from "../settings.js";

/** The first message to a worker, once it has said that it is ready. */
export interface Setup {
  backend: Backend;
  settings: StoreSettings;
  /** The worker seeks them itself if they are absent. */
  rules?: Rule[];
  detail: Detail;
  rowCount: number;
  columns: Pick<Column, "path" | "values" | "tags" | "labels">[];
}

/** A later message. The worker answers with the results for these rows. */
export interface Task {
  field: string;
  rows: Int32Array;
  together?: readonly string[];
  isRated?: boolean;
}

/** The results for a task's rows, and if it `isRated`, whether its field is guessed no better than blindly. */
export type Answer = [results: unknown[], isBlind?: boolean];

/** The other kind of message. The worker answers with all that it learned of the field, packed. */
export interface LearningTask {
  learn: string;
}

export const READY = "ready";
