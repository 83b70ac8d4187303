// Measures of accuracy, shared by the tests and by bench/stats.mjs.
import { readdirSync, readFileSync } from "node:fs";
import * as stats from "@ogive/stats";

export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

export const relativeError = (got, want) => (got === want ? 0 : Math.abs(got - want) / Math.abs(want));

/** The worst relative errors of one distribution against rows of [x, pdf, cdf, sf], for values down to 1e-300. */
export function distributionErrors({ name, parameters, rows }) {
  const distribution = stats[name](...parameters);
  const worst = { pdf: 0, cdf: 0, sf: 0, quantile: 0 };
  const note = (method, error) => (worst[method] = Math.max(worst[method], error));
  for (const [x, pdf, cdf, sf] of rows) {
    for (const [method, want] of Object.entries({ pdf, cdf, sf })) {
      const got = distribution[method](x);
      note(method, want >= 1e-300 ? relativeError(got, want) : got < 2e-300 ? 0 : 1);
    }
    const tail = Math.min(cdf, sf);
    const isCount = /binomial|poisson/.test(name);
    // Rounding the tail to a double moves x by about 1e-16 * tail / pdf, which near a median of 0 is more than x.
    if (tail < 1e-300 || (!isCount && tail / (pdf * Math.abs(x)) > 1e4 && pdf > 0)) continue;
    note("quantile", relativeError(cdf < sf ? distribution.quantile(cdf) : distribution.inverseSf(sf), x));
  }
  return worst;
}

/** The most digits to be had once NIST's decimals are read into doubles, by exact arithmetic on those doubles. */
const CAPS = {
  ...{ Mavro: 13.1, Michelso: 13.8, NumAcc3: 9.5, NumAcc4: 8.3, SiRstv: 13.1, AtmWtAg: 10.2 },
  ...{ SmLs04: 10.2, SmLs05: 10.2, SmLs06: 10.2, SmLs07: 4.2, SmLs08: 4.2, SmLs09: 4.2 },
};

/** Correct digits on NIST's univariate and ANOVA sets, each with the digits it must reach. */
export function nistDigits(folder) {
  const sets = (kind) => readdirSync(`${folder}/${kind}`).map((file) => readJson(`${folder}/${kind}/${file}`));
  const score = (name, quantity, got, certified) => ({
    name,
    quantity,
    digits: Math.min(15, -Math.log10(relativeError(got, Number(certified)))),
    target: quantity !== "mean" && name in CAPS ? CAPS[name] - 0.5 : 14,
  });
  return [
    ...sets("univariate").flatMap(({ name, data, certified }) => [
      score(name, "mean", stats.mean(data.y), certified.mean),
      score(name, "deviation", stats.sampleStandardDeviation(data.y), certified.sd),
      score(name, "streamed deviation", new stats.Moments(data.y).sampleStandardDeviation, certified.sd),
    ]),
    ...sets("anova").map(({ name, data, certified }) => {
      const groups = [...new Set(data.group)].map((group) => data.y.filter((_, i) => data.group[i] === group));
      return score(name, "F", stats.anova(groups).statistic, certified.f);
    }),
  ];
}
