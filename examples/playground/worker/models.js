// Tasks that fit a model. Each returns plain data for one view to draw.

const MAX_POINTS = 3000;

const fewOf = (items) => (items.length > MAX_POINTS ? ogive.sample(items, MAX_POINTS) : items);

const completeIn = (rows, fields) => rows.filter((row) => fields.every((field) => row[field] != null));

function exampleCurve() {
  const morse = new ogive.Morse({ d0: 4.75, r0: 0.741, a: 1.94 });
  const noise = ogive.normalDistribution(0, 0.04).sample(32);
  return Array.from(noise, (error, i) => {
    const r = 0.36 * 1.075 ** i;
    return { r, e: morse.at(r) + error };
  });
}

self.modelTasks = {
  async fitLinear({ source, target, features }) {
    const { rows } = await readSource(source);
    const model = ogive.fitLinear(rows, { target, features });
    const points = fewOf(completeIn(rows, [target, ...features])).map((row) => ({
      x: model.predict(row),
      y: row[target],
    }));
    const { terms, rSquared, residualStandardError, redundant, rowsUsed, rowsDropped } = model;
    return { terms, rSquared, residualStandardError, redundant, rowsUsed, rowsDropped, points };
  },

  async fitLogistic({ source, target, features }) {
    const { rows } = await readSource(source);
    const model = ogive.fitLogistic(rows, { target, features });
    const { terms, classes, separated, redundant, rowsUsed, rowsDropped } = model;
    const counts = classes.map(() => classes.map(() => 0));
    for (const row of completeIn(rows, [target, ...features])) {
      counts[classes.indexOf(row[target])][classes.indexOf(model.predict(row))]++;
    }
    return { terms, classes, counts, separated, redundant, rowsUsed, rowsDropped };
  },

  async cluster({ source, features, k }) {
    const { rows } = await readSource(source);
    const model = ogive.fitKMeans(rows, { k, features });
    const pca = features.length > 2 ? ogive.fitPca(rows, { features, components: 2 }) : undefined;
    const points = fewOf(completeIn(rows, features)).map((row) => {
      const label = model.predict(row);
      const [x, y = label + 1] = pca ? pca.transform(row) : features.map((field) => row[field]);
      return { x, y, label };
    });
    const { centers, sizes, rowsUsed, rowsDropped } = model;
    return { centers, sizes, points, spread: pca?.explainedVarianceRatio, rowsUsed, rowsDropped };
  },

  async fitPotentials({ source, fields, asymptote }) {
    const points = source
      ? completeIn((await readSource(source)).rows, fields).map((row) => ({ r: row[fields[0]], e: row[fields[1]] }))
      : exampleCurve();
    const results = ogive.comparePotentials(points, { asymptote });
    const [near, far] = ogive.extent(points.map(({ r }) => r));
    const distances = Array.from({ length: 300 }, (_, i) => near + (far - near) * (i / 299) ** 2);
    const fits = results.map((fit) => {
      const { type, ...parameters } = fit.potential.toJSON();
      return { type, parameters, rSquared: fit.rSquared, path: distances.map((x) => ({ x, y: fit.predict(x) })) };
    });
    // The top of the wall can be so high that the well would look flat beside it.
    const level = results[0].asymptote;
    const depth = level - ogive.min(points.map(({ e }) => e));
    const shown = points.filter(({ e }) => e - level <= 1.5 * depth);
    return {
      fits,
      points: fewOf(shown).map(({ r, e }) => ({ x: r, y: e })),
      tooHighCount: points.length - shown.length,
    };
  },
};
