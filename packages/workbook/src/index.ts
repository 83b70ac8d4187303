export { restoreText } from "./grid.js";
export type { RowEdit } from "./patch.js";
export { openSheet, type Sheet, type SheetOptions } from "./sheet.js";
