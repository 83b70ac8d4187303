export {
  formatCount,
  formatDate,
  formatFixed,
  formatNumber,
  formatPercent,
  formatPValue,
  formatterFor,
  NO_VALUE,
} from "./numbers.js";
export {
  type Cell,
  type CellValue,
  type Display,
  formatFacts,
  formatTable,
  PLAIN,
  type Style,
  type TableColumn,
} from "./table.js";
export { digitsFor, formatParameters } from "./parameters.js";
export { displayWidth, escapeControls, shorten } from "./width.js";
