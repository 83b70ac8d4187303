// Tasks that guess.

const MAX_NEIGHBORS = 7;
const MAX_CHOICES = 5;
const MAX_DECIMALS = 10;
/** Guesses go to the page in parts small enough for it to take in between two frames. */
const PART_SIZE = 500;

/** Copies of the rows with a share of all cells blanked, the same ones each time. */
function withHiddenCells(rows, columns, share) {
  const places = Array.from({ length: rows.length * columns.length }, (_, place) => place);
  const copies = rows.map((row) => ({ ...row }));
  for (const place of ogive.sample(places, Math.ceil(places.length * share))) {
    copies[Math.floor(place / columns.length)][columns[place % columns.length].name] = null;
  }
  return copies;
}

/** Rounds a guess to as many decimals as the column's own numbers have. */
function rounderFor(rows, name) {
  let decimals = 0;
  for (const { [name]: value } of rows) {
    while (value != null && decimals < MAX_DECIMALS && Number(value.toFixed(decimals)) !== value) decimals++;
  }
  return (value) => Number(decimals < MAX_DECIMALS ? value.toFixed(decimals) : value.toPrecision(MAX_DECIMALS));
}

self.guessTasks = {
  async fill({ source, hide }) {
    const { rows, columns } = await readSource(source);
    const columnOf = new Map(columns.map(({ name }, column) => [name, column]));
    const rounders = columns.map(({ name, type }) => (type === "number" ? rounderFor(rows, name) : (value) => value));
    const part = [];
    let percent = -1;
    await ogive.fillMissingAsync(hide > 0 ? withHiddenCells(rows, columns, hide) : rows, {
      onFill({ field, value, neighbors, distribution, ...guess }) {
        const column = columnOf.get(field);
        part.push({
          ...guess,
          column,
          value: rounders[column](value),
          distribution: guess.interval ? [] : distribution.slice(0, MAX_CHOICES),
          neighbors: neighbors.slice(0, MAX_NEIGHBORS),
          neighborCount: neighbors.length,
        });
        if (part.length === PART_SIZE) postMessage({ part: part.splice(0) });
      },
      onProgress({ done, total }) {
        const now = Math.floor((100 * done) / total);
        if (now > percent) postMessage({ share: (percent = now) / 100 });
      },
    });
    postMessage({ part });
    return {};
  },

  async weigh({ source, field }) {
    const guesser = new ogive.Guesser((await readSource(source)).rows);
    const shares = Object.entries(guesser.importance(field)).sort((a, b) => b[1] - a[1]);
    postMessage({ share: 0.2 });
    return { shares, evaluation: guesser.evaluate(field) };
  },
};
