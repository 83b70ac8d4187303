import type { Settings } from "@ogive/csv/internal";
import type { Format } from "../input/format.js";
import type { Source } from "../input/source.js";
import type { Document, FieldChoices } from "./document.js";

type Opener = (source: Source, settings: Settings, choices: FieldChoices) => Promise<Document>;

/** A format's code is loaded only for a file that has it. */
export const OPENERS: Record<Format, () => Promise<Opener>> = {
  CSV: async () => (await import("./csv-document.js")).openCsv,
  JSON: async () => (await import("./json-document.js")).openJson,
  XLSX: async () => (await import("./workbook-document.js")).openXlsx,
  Parquet: async () => (await import("./parquet-document.js")).openParquet,
};
