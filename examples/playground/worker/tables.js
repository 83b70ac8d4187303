// Tasks that read and write the table.

async function readBytes(file) {
  const isSample = typeof file === "string";
  try {
    const content = isSample ? await fetch(file) : file;
    if (content.ok !== false) return new Uint8Array(await content.arrayBuffer());
  } catch {
    // What browsers say here, such as "NotReadableError", helps nobody.
  }
  if (isSample) throw new Error("The sample could not be loaded. Is the server still running?");
  throw new Error("It is a folder, or a file that has moved or changed since it was opened. Open the file again.");
}

async function readSource({ file, options }) {
  return ogive.parseCsv(await readBytes(file), options);
}

/** A column as numbers, with NaN for a gap: the values themselves, or indexes into its labels. */
function packColumn(rows, { name, type }) {
  const codes = type === "number" || type === "date" ? undefined : new Map();
  const values = new Float64Array(rows.length).fill(NaN);
  let [gapCount, min, max] = [0, Infinity, -Infinity];
  rows.forEach(({ [name]: cell }, i) => {
    if (cell == null) return gapCount++;
    if (codes && !codes.has(cell)) codes.set(cell, codes.size);
    values[i] = codes ? codes.get(cell) : Number(cell);
    min = Math.min(min, values[i]);
    max = Math.max(max, values[i]);
  });
  return { name, type, values, labels: codes && [...codes.keys()], gapCount, min, max };
}

/** Puts guesses among a column's cells as they were written, spelling each as the file does where it has that value. */
function fillColumn(rows, output, { name, type }, fills) {
  const spellings = new Map(rows.map((row, i) => [row[name]?.valueOf(), output[i][name]]));
  const isIso = (text) => /^\d{4}-\d\d-\d\d/.test(text);
  // A new date is written in ISO form, and one column must not mix two forms.
  if (type === "date" && fills.some(({ value }) => !spellings.has(value.valueOf()))) {
    rows.forEach((row, i) => isIso(output[i][name]) || (output[i][name] = row[name]));
    spellings.clear();
  }
  for (const { row, value } of fills) output[row][name] = spellings.get(value.valueOf()) ?? value;
}

self.tableTasks = {
  async read({ source }) {
    const { rows, columns, notes } = await readSource(source);
    if (rows.length === 0) throw new Error("It has column names but no rows.");
    return { rowCount: rows.length, columns: columns.map((column) => packColumn(rows, column)), notes };
  },

  async write({ source, cells }) {
    const { rows, columns, dialect } = await readSource(source);
    const { delimiter, decimal, newline, header, skip } = dialect;
    const asWritten = await readSource({
      ...source,
      options: { ...source.options, delimiter, skip, header, footer: true, infer: false },
    });
    const isAligned =
      asWritten.rows.length === rows.length && columns.every(({ name }) => Object.hasOwn(asWritten.rows[0], name));
    const output = isAligned ? asWritten.rows : rows;
    const fills = columns.map(() => []);
    for (const cell of cells) fills[cell.column].push(cell);
    columns.forEach((column, j) => fills[j].length > 0 && fillColumn(rows, output, column, fills[j]));
    // Without the mark, spreadsheets would not take the file for UTF-8.
    const bom = dialect.bom || dialect.encoding !== "utf-8";
    const text = ogive.formatCsv(output, { columns, delimiter, decimal, newline, header, bom, escapeFormulas: false });
    // Cells as written are text to formatCsv, which quotes any text with a comma. Numbers such as 2,50 need no quotes.
    const unquote = (cell) => (/^"-?[\d.,]+"$/.test(cell) && !cell.includes(delimiter) ? cell.slice(1, -1) : cell);
    return { blob: new Blob([text.replace(/(?:"[^"]*")+/g, unquote)], { type: "text/csv" }) };
  },
};
