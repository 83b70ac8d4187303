import type { Backend } from "@ogive/kernel";
import type { Column } from "@ogive/kernel/internal/table";
import type { Detail } from "../fill/gaps.js";
import type { Rule } from "../rules/rule.js";
import type { StoreSettings } from "../store.js";

/** The first message to a worker, once it has said that it is ready. */
export interface Setup {
  backend: Backend;
  settings: StoreSettings;
  rules: Rule[];
  detail: Detail;
  rowCount: number;
  columns: Pick<Column, "path" | "values" | "tags" | "labels">[];
}

/** Every later message. The worker answers with the results for these rows. */
export interface Task {
  field: string;
  rows: Int32Array;
  together?: readonly string[];
}

export const READY = "ready";
