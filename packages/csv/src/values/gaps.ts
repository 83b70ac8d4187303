/** Markers that no column has as a value: those of spreadsheets, databases and data tools. */
const CERTAIN =
  /^(?:[Nn]\/[Aa]|NULL|null|\(null\)|NaN|nan|NaT|<NA>|\\N|\?|#(?:N\/[AD]|NA|NV|DIV\/0!|[A-Z¡¿]{3,8}[!?]))$/;
/** Markers that mean a gap among numbers, dates or booleans, but may be values among words. */
const LIKELY = /^(?:na|n\.[ad]\.?|nan|null|none|nil|undefined|[-–—]{1,3}|\.{1,3}|…|:|\*{3,5})$/i;

/** The first letter spares nearly every word the pattern. */
export function isCertainGap(cell: string): boolean {
  const first = cell.charCodeAt(0);
  return (first < 65 || first === 92 || (first | 32) === 110) && cell.length < 11 && CERTAIN.test(cell);
}

export function isGapMarker(cell: string): boolean {
  const first = cell.charCodeAt(0);
  if (cell.length > 10 || (first >= 48 && first <= 57)) return false;
  const isOtherLetter = (first | 32) >= 97 && (first | 32) <= 122 && (first | 32) !== 110 && (first | 32) !== 117;
  return !isOtherLetter && (LIKELY.test(cell) || CERTAIN.test(cell));
}

/** Whether a label is the sort of code among which NA is Namibia, North America or sodium. */
export const isCodeLikeNa = (label: string): boolean => /^(?:[A-Z]{2}|EMEA|APAC|LATAM)$/.test(label);

/** Whether a label is an answer, among which NA is no answer even though NO and OK look like codes. */
export const isAnswer = (label: string): boolean => /^(?:YES|FAIL|NOK)$/.test(label);

/** A cell without its padding, and without the `="007"` that exports use to make Excel keep zeros. */
export function trimCell(cell: string): string {
  const first = cell.charCodeAt(0);
  const last = cell.charCodeAt(cell.length - 1);
  if (first > 32 && first < 127 && last > 34 && last < 127) return cell;
  let end = cell.length;
  // Fixed-width exports pad with NUL, and DOS ended files with Ctrl-Z.
  while (cell[end - 1] === "\0" || cell[end - 1] === "\x1a") end--;
  const text = cell.slice(0, end).trim();
  return /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}

export const isBlank = (cell: string | undefined): boolean => !cell || trimCell(cell) === "";
