import {
  type FieldFill,
  type Input,
  memorySource,
  openCsv,
  openXlsx,
  type PlannedDocument,
  readWorkbookInput,
  reviewFields,
  setRowLines,
  settingsFor,
  textInput,
  type TextReader,
} from "@ogive/cli/internal";
import { checkWholeSize, readWhole } from "@ogive/csv/internal";
import type { Part, Source } from "../protocol.js";

async function loadBytes(file: Source["file"]): Promise<Uint8Array> {
  const isSample = typeof file === "string";
  try {
    const content = isSample ? await fetch(file) : file;
    if (!("ok" in content) || content.ok) return new Uint8Array(await content.arrayBuffer());
  } catch {
    // What browsers say here, such as "NotReadableError", helps nobody.
  }
  if (isSample) throw new Error("The sample could not be loaded. Is the server still running?");
  throw new Error("It is a folder, or a file that has moved or changed since it was opened. Open the file again.");
}

/** A zip archive, or the older container of .xls and of encrypted workbooks, which the workbook's reader names. */
function isWorkbook(bytes: Uint8Array): boolean {
  return ["PK\x03\x04", "\xd0\xcf\x11\xe0"].includes(String.fromCharCode(...bytes.subarray(0, 4)));
}

/** A worker's file, opened by the command's own code, and what earlier tasks have found out about it. */
export class Job {
  fills: FieldFill[] = [];
  #document?: Promise<PlannedDocument>;

  constructor(
    readonly source: Source,
    readonly send: (part: Part) => void,
  ) {}

  async #bytes(): Promise<Uint8Array> {
    const { file, flags } = this.source;
    if (typeof file !== "string") checkWholeSize(settingsFor(flags).voice, file.size);
    return loadBytes(file);
  }

  /** As `ogive fill` opens it. */
  document(): Promise<PlannedDocument> {
    const { flags, types, ignore } = this.source;
    return (this.#document ??= this.#bytes().then(async (bytes) => {
      const open = isWorkbook(bytes) ? openXlsx : openCsv;
      const document = await open(memorySource([bytes]), settingsFor(flags), { types, ignore, sheet: flags.sheet });
      setRowLines(document.lines);
      return document;
    }));
  }

  /** The types to guess with, and the notes on them. It refuses a column that holds stray words. */
  async review(): Promise<ReturnType<typeof reviewFields>> {
    const { flags, types, ignore } = this.source;
    const document = await this.document();
    const reading = { ...document, columns: document.table.columns };
    return reviewFields(reading, settingsFor(flags), { types: Object.fromEntries(types), ignore });
  }

  /** As the commands that fit a model read it. */
  async input(readText: TextReader = (bytes, settings) => readWhole(bytes, settings)): Promise<Input> {
    const { flags, types } = this.source;
    const declared = types.map(([name, type]): [string, "number" | "date" | "text"] => [
      name,
      type === "number" || type === "angle" ? "number" : type === "date" ? type : "text",
    ]);
    const settings = settingsFor({ ...flags, readAs: [...(flags.readAs ?? []), ...declared] });
    const bytes = await this.#bytes();
    const input = isWorkbook(bytes)
      ? await readWorkbookInput(memorySource([bytes]), settings, flags)
      : textInput(readText(bytes, settings));
    setRowLines(input.lines);
    return input;
  }
}
