// A cell holds a date, a time or a postcode as a plain number. Only its style's number format says which.
import { Xml } from "./xml.js";

/** How a number is meant. A number is the width to which it is padded with zeros. */
export type Meaning = "plain" | "date" | "time" | number;

const DAY = 86_400_000;
/** Day 0 of each date system. That of 1900 counts a 29 February that never was, so it is right only from March on. */
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);
const LAST_MOMENT = Date.UTC(10_000, 0, 1) - 1;

/** The formats that ECMA-376 (part 1, 18.8.30) numbers itself, with its East Asian and Thai ones. */
function builtInMeaning(id: number): Meaning {
  const within = (...ranges: [number, number][]): boolean => ranges.some(([low, high]) => id >= low && id <= high);
  if (within([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return "time";
  return within([14, 22], [27, 36], [50, 58], [71, 81]) ? "date" : "plain";
}

function meaningOf(code: string): Meaning {
  if (/^0{2,15}$/.test(code)) return code.length;
  // Quoted and escaped text, colours, conditions and locales say nothing, but [h] is elapsed time.
  const signs = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|AM\/PM/gi, "").split(";")[0];
  return /[dy]/i.test(signs) ? "date" : /[hs]|\[m/i.test(signs) ? "time" : /m/i.test(signs) ? "date" : "plain";
}

/** By style. */
export function readMeanings(styles: Uint8Array): Meaning[] {
  const custom = new Map<number, Meaning>();
  const ids: number[] = [];
  const xml = new Xml(styles);
  xml.next();
  for (const { level } = xml; xml.nextChild(level);) {
    const [isFormats, isStyles] = [xml.is("numFmts"), xml.is("cellXfs")];
    for (const { level: list } = xml; xml.nextChild(list);) {
      const id = Number(xml.attribute("numFmtId") ?? 0);
      if (isFormats) custom.set(id, meaningOf(xml.attribute("formatCode") ?? ""));
      if (isStyles) ids.push(id);
    }
  }
  return ids.map((id) => custom.get(id) ?? builtInMeaning(id));
}

/** The day number of a moment, or undefined for an invalid one. */
export function toSerial(time: number, is1904: boolean): number | undefined {
  const days = (time - (is1904 ? EPOCH_1904 : EPOCH_1900)) / DAY;
  const serial = !is1904 && days >= 1 && days < 61 ? days - 1 : days;
  return Number.isFinite(serial) ? serial : undefined;
}

/** A number as text that says what it means: an ISO date, a time such as 27:30:00, or the digits that Excel keeps. */
export function spellNumber(value: number, meaning: Meaning, is1904: boolean): string {
  if (meaning === "date") {
    const days = !is1904 && value >= 0 && value < 60 ? value + 1 : value;
    const time = (is1904 ? EPOCH_1904 : EPOCH_1900) + Math.round(days * DAY);
    if (Math.abs(time) <= LAST_MOMENT) return new Date(time).toISOString().replace(/(?:T00:00:00)?\.000Z$|Z$/, "");
  }
  if (meaning === "time" && value >= 0 && value < 1e6) {
    const seconds = Math.round(value * 86_400);
    const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    return parts.map((part) => String(part).padStart(2, "0")).join(":");
  }
  if (!Number.isInteger(value)) return String(Number(value.toPrecision(15)));
  return typeof meaning === "number" && value >= 0 ? String(value).padStart(meaning, "0") : String(value);
}

/** The inverse of `spellNumber`, or undefined for text that it would not give. */
export function readSpelled(text: string, meaning: Meaning, is1904: boolean): number | undefined {
  if (meaning === "date" && /^\d{4}-\d\d-\d\d(?:T[\d:.]+)?$/.test(text)) {
    return toSerial(Date.parse(text.includes("T") ? `${text}Z` : text), is1904);
  }
  const clock = meaning === "time" && /^(\d+):(\d\d)(?::(\d\d(?:\.\d+)?))?$/.exec(text);
  if (clock) return (3600 * Number(clock[1]) + 60 * Number(clock[2]) + Number(clock[3] ?? 0)) / 86_400;
  return text !== "" && Number.isFinite(Number(text)) && spellNumber(Number(text), meaning, is1904) === text
    ? Number(text)
    : undefined;
}
