import { formatCount, formatDate, formatNumber, formatterFor } from "../output/numbers.js";
import { bar, histogramChart } from "./charts.js";
import { type Content, markup, type Markup, userText } from "./markup.js";
import type { Survey, SurveyedField } from "./survey.js";
import { cellText, leftOut, percent, whole } from "./wording.js";

const LISTED_VALUES = 4;

function shape(counts: number[], ends: [string, string], facts: Record<string, string>): Markup {
  const terms = Object.entries(facts).map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`);
  const axis = markup`<p class="axis"><span>${ends[0]}</span><span>${ends[1]}</span></p>`;
  return markup`${histogramChart(counts)}${axis}<dl class="facts">${terms}</dl>`;
}

function tallies(entries: [label: Content, count: number][], total: number): Markup {
  const rest = total - entries.reduce((sum, [, count]) => sum + count, 0);
  const lines = (rest > 0 ? [...entries, [markup`<i>others</i>`, rest] as const] : entries).map(
    ([label, count]) =>
      markup`<li><span>${label}</span>${bar(count / total, "value")}<span>${whole(count)}</span></li>`,
  );
  return markup`<ul class="tallies">${lines}</ul>`;
}

function detail({ summary, histogram }: SurveyedField): Content {
  if (summary.type === "empty") return markup`<p class="remark">No row has a value.</p>`;
  if (summary.type === "number") {
    const { min, median, mean, max, sampleStandardDeviation } = summary;
    const format = formatterFor(min, max);
    const facts = { median: format(median), mean: format(mean), sd: formatNumber(sampleStandardDeviation) };
    return shape(histogram, [format(min), format(max)], facts);
  }
  if (summary.type === "date") {
    const day = (date: Date): string => formatDate(date).replace(/T(\d\d:\d\d).*/, " $1");
    return shape(histogram, [day(summary.min), day(summary.max)], { median: day(summary.median) });
  }
  const entries: [Content, number][] =
    summary.type === "mixed"
      ? summary.kinds.map(({ kind, count }) => [markup`<i>${kind === "string" ? "text" : `${kind}s`}</i>`, count])
      : summary.top
          .slice(0, LISTED_VALUES + Number(summary.distinct === LISTED_VALUES + 1))
          .map(([value, count]) => [cellText(value), count]);
  return tallies(entries, summary.count);
}

function card(field: SurveyedField, rowCount: number): Markup {
  const { name, reading, summary } = field;
  const { missing, distinct } = summary;
  const type = reading && reading.type !== "empty" ? (reading.kind ?? reading.type) : summary.type;
  const gaps = markup`<b>${formatCount(missing, "gap")} (${percent(missing / rowCount)})</b>`;
  const counts = markup`<p class="counts">${type} · ${whole(distinct)} distinct · ${missing > 0 ? gaps : "no gaps"}</p>`;
  return markup`<article><h3>${userText(name)}</h3>${counts}${detail(field)}</article>\n`;
}

export function fieldsSection({ fields, rowCount, gaps }: Survey): Content {
  return [
    markup`<div class="cards">${fields.map((field) => card(field, rowCount))}</div>`,
    leftOut(gaps.fields.length - fields.length, "field", "“ogive describe” lists them all."),
  ];
}
