// The sections that rest on learning: how well each field fills, the rules, and the suspects.
import { isUseful } from "../judgement/guesses.js";
import { formatCount, formatFixed } from "../output/numbers.js";
import { bar } from "./charts.js";
import { type Content, fieldName, markup, nameList, remark, table, userText } from "./markup.js";
import { MIN_JUDGED_ROWS, type Survey } from "./survey.js";
import { cellText, leftOut, percent, verdictOf, whole } from "./wording.js";

const MAX_RULES = 20;
const MAX_SUSPECTS = 50;

/** Why nothing was judged, if so. */
export function whyUnjudged({ rowCount, scores }: Survey): string | undefined {
  if (rowCount < MIN_JUDGED_ROWS) return `The table is too small to judge: that takes ${MIN_JUDGED_ROWS} rows.`;
  return scores.length === 0
    ? "No field can be judged: each is an identifier, a flag or free text, or has too few values."
    : undefined;
}

function sampleRemark({ judgedRows, rowCount }: Survey, command: string): Content {
  const sample = `This comes from ${formatCount(judgedRows, "row")}, drawn at random from the ${whole(rowCount)}.`;
  return judgedRows < rowCount && remark(`${sample} “ogive ${command}” takes them all.`);
}

export function fillingSection(survey: Survey): Content {
  const { scores, unfilled, gaps } = survey;
  if (scores.length === 0) return remark(whyUnjudged(survey));
  const missing = new Map(gaps.fields.map((field) => [field.field, field.missing]));
  const rows = scores.map((entry) => {
    const { field, metric, score, baseline, sources } = entry;
    const [verdict, tone] = verdictOf(entry);
    return [
      fieldName(field),
      whole(missing.get(field)!),
      markup`<span class="verdict ${tone}">${verdict}</span>`,
      bar(Math.max(0, score), tone, baseline),
      metric === "accuracy" ? `${percent(score)} right` : `R² ${formatFixed(score, 2)}`,
      isUseful(entry) && nameList(sources),
    ];
  });
  const reasons = [...new Set(unfilled.map(({ reason }) => reason))].map((reason) => {
    const names = unfilled.filter((entry) => entry.reason === reason).map(({ field }) => field);
    return remark(["Not scored, since ", reason, ": ", nameList(names, 12), "."]);
  });
  return [
    remark(
      "Known values were hidden and guessed, without the fields that usually go missing along with them. An R² of 1 is " +
        "perfect, and 0 is no better than the mean. The grey part of a bar is what always answering the commonest value gets right.",
    ),
    table([["Field"], ["Gaps", "figure"], ["Fills"], ["", "meter"], ["Score", "figure"], ["Mostly from"]], rows),
    reasons,
    leftOut(survey.unjudgedFields, "field", "“ogive evaluate” scores them all."),
    sampleRemark(survey, "evaluate"),
  ];
}

export function rulesSection(survey: Survey): Content {
  const { rules, rowCount } = survey;
  if (rules.length === 0)
    return remark(rowCount < MIN_JUDGED_ROWS ? whyUnjudged(survey) : "No key, formula, order or constant was found.");
  const rows = rules.slice(0, MAX_RULES).map(({ text, kind, support }) => [userText(text, 300), kind, whole(support)]);
  return [
    remark("The table follows these exactly, or nearly so. A gap that one of them settles needs no guess."),
    table([["Rule"], ["Kind"], ["Rows that follow it", "figure"]], rows),
    leftOut(rules.length - rows.length, "rule", "“ogive check” lists them all."),
    sampleRemark(survey, "check"),
  ];
}

/** `lines` has the line of the file that each row starts on. */
export function suspectsSection(survey: Survey, lines?: ArrayLike<number>): Content {
  const { suspects, scores, unjudgedFields } = survey;
  if (scores.length === 0) return remark(whyUnjudged(survey));
  const rows = suspects
    .slice(0, MAX_SUSPECTS)
    .map(({ row, field, value, expected, score, reason }) => [
      String(lines?.[row] ?? row + 1),
      fieldName(field),
      markup`<b class="bad">${cellText(value)}</b>`,
      String(expected.value) !== String(value) && cellText(expected.value),
      userText(reason, 200),
      percent(Math.min(0.99, score)),
    ]);
  const titles = [["Field"], ["Holds"], ["Expected"], ["Why"], ["Chance wrong", "figure"]] as const;
  return [
    rows.length > 0
      ? [
          remark(
            "These cells do not fit their rows. Check them against the source: an unusual value may still be true.",
          ),
          table([[lines ? "Line" : "Row", "figure"], ...titles], rows),
        ]
      : remark("No cell looks wrong."),
    leftOut(suspects.length - rows.length, "cell", "“ogive check” lists them all."),
    unjudgedFields > 0 && remark(`Only the ${scores.length} fields that are scored above were checked.`),
    sampleRemark(survey, "check"),
  ];
}
