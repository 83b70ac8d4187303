export type { Codec } from "./codec.js";
export { restoreText } from "./grid.js";
export type { RowEdit } from "./patch.js";
export { openSheet, type Sheet, type SheetOptions } from "./sheet.js";
