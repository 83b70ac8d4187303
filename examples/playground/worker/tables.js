// Tasks that read and write the table.
/* global csvWriter */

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

self.tableTasks = {
  async read({ source }) {
    const { rows, columns, notes } = await readSource(source);
    if (rows.length === 0) throw new Error("It has column names but no rows.");
    return { rowCount: rows.length, columns: columns.map((column) => packColumn(rows, column)), notes };
  },

  async write({ source, cells }) {
    importScripts("../dist/rewrite.js");
    const bytes = await readBytes(source.file);
    const { rows, columns } = ogive.parseCsv(bytes, source.options);
    for (const { row, column, value } of cells) rows[row][columns[column].name] = value;
    return { blob: new Blob([csvWriter.rewriteCsv(bytes, rows, source.options)], { type: "text/csv" }) };
  },
};
