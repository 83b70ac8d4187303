import type { FieldType } from "@ogive/infer";
import type { Source } from "../protocol.js";
import type { Workbench } from "./workbench.js";

/** A file with the reading options in the form, and with what has been set for its columns. */
export function sourceOf(workbench: Workbench, form: HTMLFormElement): Source {
  const { name, file, sheet, columns, markers, series } = workbench;
  const data = new FormData(form);
  const text = <Text = string>(key: string): Text | undefined => (data.get(key) || undefined) as Text | undefined;
  const number = (key: string): number | undefined => (text(key) === undefined ? undefined : Number(text(key)));
  const list = (key: string): string[] | undefined => (text(key) === undefined ? undefined : [text(key)!]);
  const byColumn = [...markers].flatMap(([column, texts]) => texts.map((marker) => ({ [column]: marker })));
  const flags: Source["flags"] = {
    sheet,
    delimiter: text("delimiter"),
    decimal: text<"." | ",">("decimal"),
    dateOrder: text<"dmy" | "mdy" | "ymd">("date-order"),
    headerRows: number("header-rows"),
    skip: number("skip"),
    encoding: text("encoding"),
    quote: text<"none">("quote"),
    missing: list("missing"),
    alsoMissing: [...(list("also-missing") ?? []), ...byColumn],
    mergeCase: data.has("merge-case"),
    keepFooter: data.has("keep-footer"),
    readAs: [...columns].flatMap(([column, type]) => (type === "text" ? [[column, type] as [string, "text"]] : [])),
  };
  const ignore = [...columns.keys()].filter((column) => columns.get(column) === "leave alone");
  return {
    ...{ name, file, flags, ignore },
    types: [...columns].filter((entry): entry is [string, FieldType] => entry[1] !== "leave alone"),
    // A column that is left alone no longer arranges the series.
    time: ignore.includes(series.time as string) ? undefined : series.time,
    by: series.by?.filter((column) => !ignore.includes(column)),
  };
}

/** Notes what the form holds, and gives a function that puts it back. */
export function snapshot(form: HTMLFormElement): () => void {
  const controls = [...form.elements] as HTMLInputElement[];
  const states = controls.map(({ value, checked }) => ({ value, checked }));
  return () => controls.forEach((control, i) => Object.assign(control, states[i]));
}
