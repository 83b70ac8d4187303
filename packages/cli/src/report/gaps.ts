import { bar, gapStrip } from "./charts.js";
import { type Content, fieldName, markup, nameList, remark, table, userText } from "./markup.js";
import type { Survey } from "./survey.js";
import { causeOf, leftOut, percent, whole } from "./wording.js";

const MAX_PATTERNS = 8;
const MAX_CAUSES = 40;

function map({ fields, gaps, rowCount }: Survey): Content {
  const rows = fields.flatMap(({ name, stretches, summary: { missing } }) =>
    missing > 0 ? [[fieldName(name), gapStrip(stretches), whole(missing), percent(missing / rowCount)]] : [],
  );
  const complete = gaps.fields.filter(({ missing }) => missing === 0).map(({ field }) => field);
  return [
    remark(
      "Each strip runs through the table from its first row to its last. The darker a mark, the more rows there lack the field.",
    ),
    table([["Field"], [`Rows 1 to ${whole(rowCount)}`, "wide"], ["Gaps", "figure"], ["Share", "figure"]], rows),
    complete.length > 0 && remark(["No gaps in ", nameList(complete, 12), "."]),
    leftOut(gaps.fields.length - complete.length - rows.length, "field", "They have gaps too."),
  ];
}

function patterns({ gaps, rowCount }: Survey): Content {
  const shown = gaps.patterns.slice(0, MAX_PATTERNS);
  const rest = rowCount - shown.reduce((sum, { count }) => sum + count, 0);
  const line = (label: Content, count: number, tone: "gap" | "value"): Content[] => [
    label,
    bar(count / rowCount, tone),
    whole(count),
    percent(count / rowCount),
  ];
  const rows = shown.map(({ fields, count }) =>
    fields.length > 0 ? line(nameList(fields), count, "gap") : line(markup`<i>nothing</i>`, count, "value"),
  );
  if (rest > 0) rows.push(line(markup`<i>any other set</i>`, rest, "gap"));
  return table([["Rows that lack"], ["", "meter"], ["Rows", "figure"], ["Share", "figure"]], rows);
}

function causes({ gaps }: Survey): Content {
  const explained = gaps.fields.filter(causeOf);
  if (explained.length === 0)
    return remark("No one field’s values tell where the gaps of another fall, beyond what chance would.");
  const rows = explained
    .sort((a, b) => b.missing - a.missing)
    .slice(0, MAX_CAUSES)
    .map((entry) => [entry.field, causeOf(entry)!] as const)
    .map(([field, { where, share, shareElsewhere }]) => [
      fieldName(field),
      userText(where, 160),
      percent(share),
      percent(shareElsewhere),
    ]);
  return [
    remark(
      "These gaps do not fall at random. Dropping their rows would skew the table, and some may mean “does not apply”.",
    ),
    table([["Field"], ["Is missing most where"], ["There", "figure"], ["Elsewhere", "figure"]], rows),
    leftOut(explained.length - rows.length, "field", "They have fewer gaps."),
  ];
}

export function gapsSection(survey: Survey): Content {
  if (survey.completeRows === survey.rowCount) return remark("The table has no gaps.");
  return [
    map(survey),
    markup`<h3>Which go missing together</h3>`,
    patterns(survey),
    markup`<h3>What predicts them</h3>`,
    causes(survey),
  ];
}
