import { rangeError } from "@ogive/kernel/internal/base";

export const CALLER = "openSheet";

export function damaged(cause: string): Error {
  const remedy = "Get a fresh copy, or let a spreadsheet program repair it.";
  return rangeError("DAMAGED_FILE", `${CALLER}: the workbook is damaged: ${cause}. ${remedy}`);
}

export function unsupported(what: string, remedy = "Save it as .xlsx or CSV first."): Error {
  return rangeError("UNSUPPORTED", `${CALLER}: the file is ${what}, which cannot be read. ${remedy}`);
}

export const encrypted = (): Error => unsupported("an encrypted workbook", "Save a copy without the password first.");

/** The most bytes that the parts being read may unpack to, together. */
export const MAX_UNPACKED = 2 ** 30;

export function tooLargeUnpacked(size: number): Error {
  const cause = `the workbook unpacks to ${Math.ceil(size / 2 ** 20)} MiB or more, and the limit is 1 GiB`;
  return rangeError("TOO_LARGE", `${CALLER}: ${cause}. Save the sheet as CSV.`);
}
