// The report as one HTML page. Nothing in this folder uses Node, so a browser can make it too.
import { formatCount } from "../output/numbers.js";
import { shorten } from "../output/text.js";
import { fieldsSection } from "./fields.js";
import { gapsSection } from "./gaps.js";
import { fillingSection, rulesSection, suspectsSection, whyUnjudged } from "./judgements.js";
import { type Content, fieldName, markup, nameList, userText } from "./markup.js";
import { STYLE } from "./style.js";
import type { Survey } from "./survey.js";
import { causeOf, percent, verdictOf, whole } from "./wording.js";

export interface PageOptions {
  /** The table's name. */
  title: string;
  /** The line of the file that each row starts on. Without it, rows count from 1. */
  lines?: ArrayLike<number>;
  /** What was skipped or assumed in reading the file. */
  notes?: readonly string[];
}

const MAX_NOTES = 30;

const gapCount = ({ gaps }: Survey): number => gaps.fields.reduce((sum, { missing }) => sum + missing, 0);

function figures(survey: Survey): Content {
  const { rowCount, completeRows, gaps, rules, suspects, scores } = survey;
  const entries = {
    Rows: whole(rowCount),
    Fields: whole(gaps.fields.length),
    "Cells missing": percent(gapCount(survey) / rowCount / gaps.fields.length),
    "Complete rows": percent(completeRows / rowCount),
    Rules: whole(rules.length),
    Suspects: scores.length > 0 ? whole(suspects.length) : "–",
  };
  return Object.entries(entries).map(([label, value]) => markup`<div><dt>${label}</dt><dd>${value}</dd></div>`);
}

/** What a reader who goes no further should know. */
function findings(survey: Survey): Content {
  const { gaps, scores, suspects, rowCount, judgedRows } = survey;
  const gappy = gaps.fields.filter(({ missing }) => missing > 0).sort((a, b) => b.missing - a.missing);
  const filling = (tone: string): string[] =>
    scores
      .filter((score) => verdictOf(score)[1] === tone && gappy.some(({ field }) => field === score.field))
      .map(({ field }) => field);
  const [good, bad] = [filling("good"), filling("bad")];
  const uneven = gappy.filter(causeOf).map(({ field }) => field);
  const among = judgedRows < rowCount ? ` among ${formatCount(judgedRows, "sampled row")}` : "";
  const looks = suspects.length === 1 ? "looks" : "look";
  const items: Content[] = [
    gappy.length === 0
      ? "The table has no gaps."
      : markup`The table has ${formatCount(gapCount(survey), "gap")}, in ${formatCount(gappy.length, "field")}. The most are in ${fieldName(gappy[0].field)}, which ${percent(gappy[0].share)} of the rows lack.`,
    uneven.length > 0 && markup`The gaps in ${nameList(uneven, 4)} do not fall at random.`,
    good.length > 0 && markup`The gaps in ${nameList(good, 4)} can be filled well.`,
    bad.length > 0 &&
      markup`The rest of the table says little about ${nameList(bad, 4)}, so do not rely on guesses there.`,
    whyUnjudged(survey) ??
      (suspects.length === 0
        ? `No cell looks wrong${among}.`
        : `${formatCount(suspects.length, "cell")} ${looks} wrong${among}.`),
  ];
  return items.map((item) => item && markup`<li>${item}</li>`);
}

function notesSection(notes: readonly string[]): Content {
  const items: Content[] = notes.slice(0, MAX_NOTES).map((note) => userText(note, 500));
  if (notes.length > MAX_NOTES) items.push(`And ${formatCount(notes.length - MAX_NOTES, "more note")}.`);
  return markup`<ul class="notes">${items.map((item) => markup`<li>${item}</li>`)}</ul>`;
}

/** A page with no script, which loads nothing, and whose policy tells the browser so. The table must have a row and a field. */
export function renderReport(survey: Survey, { title, lines, notes = [] }: PageOptions): string {
  const sections: [id: string, heading: string, content: Content][] = [
    ["fields", "Fields", fieldsSection(survey)],
    ["gaps", "Gaps", gapsSection(survey)],
    ["filling", "How well each field fills", fillingSection(survey)],
    ["rules", "Rules", rulesSection(survey)],
    ["suspects", "Cells that look wrong", suspectsSection(survey, lines)],
  ];
  if (notes.length > 0) sections.push(["notes", "How the file was read", notesSection(notes)]);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${shorten(title, 120)}: data report</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<p class="kicker">Data report</p>
<h1>${userText(title, 120)}</h1>
<dl class="figures">${figures(survey)}</dl>
<ul class="findings">${findings(survey)}</ul>
<nav>${sections.map(([id, heading]) => markup`<a href="#${id}">${heading}</a>`)}</nav>
</header>
<main>
${sections.map(([id, heading, content]) => markup`<section id="${id}"><h2>${heading}</h2>\n${content}</section>\n`)}
</main>
<footer>Made with ogive. The page holds some of the table’s own values, so share it as you would the table.</footer>
</body>
</html>
`.text;
}

/** What the page says of a file. */
export function pageOptionsFor(
  title: string,
  input: { lines: number[] },
  notes: readonly string[],
  ignore: readonly string[],
): PageOptions {
  // Where the lines only count the rows, as in Parquet, they are called rows.
  const lines = input.lines.some((line, row) => line !== row + 1) ? input.lines : undefined;
  // A note may quote a cell, and what is ignored must not reach the page.
  const shown = notes.filter((text) => !ignore.some((name) => text.includes(JSON.stringify(name))));
  return { title, lines, notes: shown };
}
