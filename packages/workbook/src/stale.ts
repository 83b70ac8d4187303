// Excel recalculates a workbook that asks for it, but LibreOffice and every library trust a formula's stored result. So
// the results that a changed cell has outdated are taken out, and all others stay.
import { type Book, relationsOf } from "./book.js";
import { ByteList } from "./bytes.js";
import { Cells, type Range, readRange, rowNumber } from "./cells.js";
import { type Names, type Reference, referencesOf } from "./references.js";
import { Xml } from "./xml.js";

/** Each sweep follows a chain of formulas that runs in its direction to the end, so few are ever needed. */
const MAX_SWEEPS = 50;

interface Formula {
  sheet: string;
  /** The cells that it fills. */
  cells: Range;
  /** As written for the cell `origin`, from which a shared formula is copied. */
  source: { references: Reference[]; origin: Range };
  /** Where its result's element lies. */
  start: number;
  end: number;
  isStale: boolean;
}

/** The place of the first of some ascending rows that is at least `row`. */
function lowerBound(rows: readonly number[], row: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rows[middle] < row) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Cells of any sheets whose values have changed. */
export class Changes {
  readonly #rows = new Map<string, Map<number, number[]>>();
  /** What array formulas fill. */
  readonly #ranges: (Range & { sheet: string })[] = [];

  add(sheet: string, row: number, column: number): void {
    const columns = this.#rows.get(sheet) ?? this.#rows.set(sheet, new Map()).get(sheet)!;
    const rows = columns.get(column) ?? columns.set(column, []).get(column)!;
    rows.splice(lowerBound(rows, row), 0, row);
  }

  addRange(sheet: string, range: Range): void {
    if (range.top === range.bottom && range.left === range.right) this.add(sheet, range.top, range.left);
    else this.#ranges.push({ ...range, sheet });
  }

  touches(sheet: string, { top, bottom, left, right }: Range): boolean {
    for (const one of this.#ranges) {
      if (one.sheet === sheet && one.top <= bottom && one.bottom >= top && one.left <= right && one.right >= left)
        return true;
    }
    for (const [column, rows] of this.#rows.get(sheet) ?? []) {
      if (column >= left && column <= right && rows[lowerBound(rows, top)] <= bottom) return true;
    }
    return false;
  }
}

async function readNames({ zip, sheets, definedNames }: Book): Promise<Names> {
  const names: Names = { sheets: sheets.map(({ name }) => name.toLowerCase()), defined: new Map(), tables: new Map() };
  for (const [name, text] of definedNames) {
    names.defined.set(name.toLowerCase(), [...(names.defined.get(name.toLowerCase()) ?? []), text]);
  }
  for (const [place, { path }] of sheets.entries()) {
    for (const relation of await relationsOf(zip, path)) {
      if (relation.kind !== "table" || !zip.has(relation.path)) continue;
      const xml = new Xml(await zip.unpack(relation.path));
      xml.find("table");
      const table = { ...readRange(xml.attribute("ref")), sheet: names.sheets[place], columns: [] as string[] };
      names.tables.set(xml.attribute("displayName")?.toLowerCase() ?? "", table);
      while (xml.find("tableColumn")) table.columns.push(xml.attribute("name")?.toLowerCase() ?? "");
    }
  }
  return names;
}

function readFormulas(sheet: string, bytes: Uint8Array, names: Names): Formula[] {
  const formulas: Formula[] = [];
  const shared = new Map<string | undefined, Formula["source"]>();
  const xml = new Xml(bytes);
  const cell = new Cells(xml);
  if (!xml.find("sheetData")) return formulas;
  for (let row = 0, { level } = xml; xml.nextChild(level);) {
    row = rowNumber(xml, row);
    for (cell.enter(); cell.next();) {
      if (cell.formulaStart < 0) continue;
      const tag = new Xml(bytes, cell.formulaStart);
      tag.next();
      const cells = cell.spill ?? { top: row, bottom: row, left: cell.column, right: cell.column };
      const [text, index] = [tag.text(), tag.attribute("si")];
      const source = text === "" ? shared.get(index) : { references: referencesOf(text, names), origin: cells };
      if (source && index !== undefined) shared.set(index, source);
      if (source) formulas.push({ sheet, cells, source, start: cell.resultStart, end: cell.resultEnd, isStale: false });
    }
  }
  return formulas;
}

function readsChange({ sheet, cells, source }: Formula, changes: Changes): boolean {
  const [down, across] = [cells.top - source.origin.top, cells.left - source.origin.left];
  return source.references.some(({ top, bottom, left, right, moves, isThisRow, sheet: other }) => {
    const rows = isThisRow ? [cells.top] : [top + (moves?.top ? down : 0), bottom + (moves?.bottom ? down : 0)];
    const columns = [left + (moves?.left ? across : 0), right + (moves?.right ? across : 0)];
    return changes.touches(other ?? sheet, {
      ...{ top: Math.min(...rows), bottom: Math.max(...rows) },
      ...{ left: Math.min(...columns), right: Math.max(...columns) },
    });
  });
}

function markStale(formulas: Formula[], changes: Changes): void {
  let fresh = formulas;
  for (let sweep = 0, count = Infinity; sweep < MAX_SWEEPS && fresh.length < count; sweep++) {
    count = fresh.length;
    for (const formula of fresh) {
      formula.isStale = readsChange(formula, changes);
      if (!formula.isStale) continue;
      changes.addRange(formula.sheet, formula.cells);
    }
    fresh = fresh.filter(({ isStale }) => !isStale).reverse();
  }
}

/**
 * The sheets, by path, that lose a stored result, without those results. `sheets` holds every sheet that may have a
 * formula, and `changes` names sheets in lower case.
 */
export async function dropStaleResults(
  book: Book,
  sheets: ReadonlyMap<string, Uint8Array>,
  changes: Changes,
): Promise<Map<string, Uint8Array>> {
  const names = await readNames(book);
  const bySheet = book.sheets.flatMap(({ path }, place) => {
    const bytes = sheets.get(path);
    return bytes ? { path, bytes, formulas: readFormulas(names.sheets[place], bytes, names) } : [];
  });
  markStale(
    bySheet.flatMap(({ formulas }) => formulas),
    changes,
  );
  const parts = new Map<string, Uint8Array>();
  for (const { path, bytes, formulas } of bySheet) {
    const stale = formulas.filter(({ isStale, start, end }) => isStale && end > start);
    if (stale.length === 0) continue;
    const output = new ByteList(bytes.length);
    stale.forEach(({ start }, i) => output.add(bytes, i === 0 ? 0 : stale[i - 1].end, start));
    output.add(bytes, stale.at(-1)!.end);
    parts.set(path, output.bytes);
  }
  return parts;
}
