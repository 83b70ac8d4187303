export { Column, type ColumnKind, DATE, type Label, LABEL, NUMBER } from "./column.js";
export { checkTableSize, MAX_CELLS, MAX_DEPTH, MAX_FIELDS } from "./limits.js";
export { countKinds, mixedField } from "./mixed.js";
export { isRecord, isWithin, notARow, readField, toArray } from "./rows.js";
export { releaseColumns } from "./spare.js";
export { readTable, Table, type TableOptions } from "./table.js";
