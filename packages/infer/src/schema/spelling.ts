// Writes a guess the way that its column's own text is written.
import { type Notation, readNotated, sampleLabels } from "@ogive/kernel/internal/profile";
import type { Field } from "./field.js";

export { DAY, MAX_TIME, parseIsoDate, parseNumeral } from "@ogive/kernel/internal/profile";

type Speller = (value: number) => string;

const DIGITS = /\d(?:[\d.,'\s]*\d)?|\.\d+/;

const longest = (texts: string[]): string => texts.reduce((a, b) => (b.length > a.length ? b : a));

function amountSpeller(samples: string[], notation: Notation): Speller {
  const mark = notation.hasComma ? "," : ".";
  const parts = samples.map((sample) => DIGITS.exec(sample)![0].split(mark));
  const places = Math.min(...parts.map(([, fraction = ""]) => fraction.length));
  const separator = /\D/.exec(parts.map(([whole]) => whole).join(""))?.[0] ?? "";
  const dressed = samples.filter((sample) => sample.includes(notation.unit ?? "") && !/\de[-+]?\d/i.test(sample));
  const positive = dressed.find((sample) => readNotated(sample, notation) > 0) ?? `0${notation.unit ?? ""}`;
  const negative = dressed.find((sample) => readNotated(sample, notation) < 0) ?? `-${positive.replace("+", "")}`;
  return (value) => {
    const [whole, fraction = ""] = String(Math.abs(value)).split(".");
    if (/e/.test(whole + fraction)) return String(value);
    const tail = fraction.padEnd(places, "0");
    const digits = whole.replace(/\B(?=(?:\d{3})+$)/g, separator) + (tail && mark + tail);
    return (value < 0 ? negative : positive).replace(DIGITS, digits);
  };
}

function secondsSpeller(samples: string[], { hasMinutes }: Notation): Speller {
  const pattern = longest(samples).replace("-", "");
  const sizes = hasMinutes && !/:.*:/.test(pattern) ? [60, 1] : [3600, 60, 1];
  const isPadded = samples.some((sample) => /^0\d/.test(sample)) || !samples.some((sample) => /^\d\D/.test(sample));
  const half = /[ap](?=m$)/i;
  return (value) => {
    let left = Math.abs(value);
    let place = 0;
    const text = pattern.replace(/\d+(\.\d+)?(?= ?([hms])?)/gi, (_, fraction: string = "", letter?: string) => {
      const size = sizes[letter ? "hms".indexOf(letter.toLowerCase()) : place];
      let count = fraction ? left : Math.floor(left / size);
      left -= count * size;
      if (place++ === 0 && half.test(pattern)) count = count % 12 || 12;
      const width = letter || (place === 1 && !isPadded) ? 0 : 2;
      return count.toFixed(fraction.slice(1).length).padStart(width + fraction.length, "0");
    });
    const halves = /M$/.test(pattern) ? "AP" : "ap";
    return (value < 0 ? "-" : "") + text.replace(half, halves[+(value >= 43_200)]);
  };
}

function dateSpeller(samples: string[]): Speller {
  const [, pattern, zone = ""] = /^(.*?)(Z|[+-]\d\d:\d\d)?$/.exec(longest(samples))!;
  const offset = zone ? -Date.parse(`1970-01-01T00:00${zone}`) : 0;
  return (value) => {
    const text = new Date(value + offset).toISOString().slice(0, -1).replace("T", pattern[10]);
    return text.padEnd(pattern.length, "0").slice(0, pattern.length) + zone;
  };
}

/** A function that writes numbers as the text of a number or date field is written. */
export function createSpeller({ column, census, notation }: Field): Speller {
  const samples = sampleLabels(column, census)
    .map((label) => label.trim())
    .filter((label) => !Number.isNaN(readNotated(label, notation)));
  const { kind } = notation;
  if (samples.length === 0) return String;
  if (kind === "date" || kind === "month") return dateSpeller(samples);
  return (kind === "time" || kind === "duration" ? secondsSpeller : amountSpeller)(samples, notation);
}
