import { show } from "@ogive/kernel/internal/base";
import type { Settings } from "../settings.js";
import { counted, listed } from "../wording.js";
import { describeStray, type Plan } from "./plan.js";

function strayNote({ name, stray, profile }: Plan, { voice }: Settings): string[] {
  if (!stray) return [];
  const isWord = stray.cell === profile.words.first?.cell;
  const remedy = isWord
    ? `Correct the file, or use ${voice.option("alsoMissing", stray.cell.slice(0, 60))} if that means a gap.`
    : `Correct the file, so that they are all written one way.`;
  return [`Column ${describeStray(name, stray)}, so it was read as text. ${remedy}`];
}

/** For a column such as "12 kg", "7.5 kg". */
function unitNote({ name, profile }: Plan): string[] {
  const labels = [...profile.labels.entries.keys()];
  const unitOf = (label: string): string | undefined => /^-?[\d.,]+ ?([\p{L}°][\p{L}/²³]{0,5})$/u.exec(label)?.[1];
  const unit = labels.length > 4 && profile.words.count === profile.valueCount ? unitOf(labels[0]) : undefined;
  if (unit === undefined || labels.some((label) => unitOf(label) !== unit)) return [];
  return [`Column ${show(name)} was read as text, because its numbers have the unit ${show(unit)} in their cells.`];
}

function gapNotes(plans: readonly Plan[], { voice }: Settings): string[] {
  const counts = new Map<string, number>();
  const keepNa: string[] = [];
  for (const { name, profile, read } of plans) {
    for (const [marker, count] of profile.markers) {
      if (read(marker) === null) counts.set(marker, (counts.get(marker) ?? 0) + count);
      else if (marker === "NA") keepNa.push(show(name));
    }
  }
  const markers = [...counts].map(([marker, count]) => `${show(marker)} (${counted(count, "cell")})`);
  const notes = markers.length > 0 ? [`Read ${listed(markers)} as missing.`] : [];
  if (keepNa.length === 0) return notes;
  return [
    ...notes,
    `"NA" was kept as a value in ${listed(keepNa)}. If it means a gap, use ${voice.option("alsoMissing", "NA")}.`,
  ];
}

/** What was assumed in reading the cells. */
export function valueNotes(plans: readonly Plan[], settings: Settings): string[] {
  const named = (test: (plan: Plan) => boolean, sentence: (names: string) => string): string[] => {
    const names = plans.filter(test).map((plan) => show(plan.name));
    return names.length > 0 ? [sentence(listed(names))] : [];
  };
  const texts = plans.filter((plan) => plan.type === "text" && !settings.rules.has(plan.name));
  return [
    ...texts.flatMap((plan) => [...strayNote(plan, settings), ...unitNote(plan)]),
    ...texts.flatMap((plan) => plan.profile.labels.notes(plan.name, settings.voice)),
    ...gapNotes(plans, settings),
    ...named(
      ({ name, profile: { numbers, valueCount } }) =>
        !settings.rules.has(name) && numbers.codes.count > 0 && numbers.all.count > valueCount / 2,
      (names) =>
        `Kept ${names} as text, since some cells look like codes, with leading zeros or too many digits for a number.`,
    ),
    ...named(
      ({ type, profile }) => type === "number" && profile.numbers.trailingMinus.count > 0,
      (names) => `A dash after a number in ${names} was read as a minus sign.`,
    ),
    ...named(
      ({ name, type, profile: { numbers } }) =>
        type === "number" && !settings.rules.has(name) && numbers.listLike.count > numbers.needs["."].count / 2,
      (names) =>
        `The commas in ${names} were read as thousands separators. If they part lists, read such a column as text.`,
    ),
    ...named(
      ({ type, profile }) => type === "number" && profile.numbers.units.has("%"),
      (names) => `Percentages in ${names} were read as fractions: 50% is 0.5.`,
    ),
    ...named(
      ({ name, type, profile }) =>
        type === "number" &&
        /(?:^|[^a-z])(?:date|datum|fecha)(?:$|[^a-z])/i.test(name) &&
        /^[2-5]\d{4}(?:$|[.,])/.test(profile.numbers.all.first?.cell ?? ""),
      (names) =>
        `Read ${names} as numbers. If they are a spreadsheet's serial dates, format them as dates and save again.`,
    ),
    ...named(
      ({ type, profile }) => type === "date" && profile.dates.shortYears.count > 0,
      (names) => `Two-digit years in ${names} were taken to lie from 1969 to 2068.`,
    ),
    ...named(
      ({ order, profile: { dates } }) =>
        !settings.dateOrder && order === "dmy" && dates.ordered.count > 0 && dates.misfits.ymd.count === 0,
      (names) =>
        `Dates in ${names} were read with the year last. If it comes first, use ${settings.voice.option("dateOrder", "ymd")}.`,
    ),
  ];
}
