import { usageError } from "../frame/errors.js";
import { resolveFields } from "../input/names.js";

export interface SeriesFlags {
  time?: string | false;
  by?: string[];
}

/** The fields that `--time` and `--by` mean. */
export function resolveSeries(
  named: Parameters<typeof resolveFields>[0],
  flags: SeriesFlags,
  ignore: readonly string[],
): SeriesFlags {
  const time = flags.time && resolveFields(named, [flags.time])[0];
  const by = flags.by && resolveFields(named, flags.by);
  const needed = [time, ...(by ?? [])].find((name) => name && ignore.includes(name));
  if (needed) throw usageError(`${JSON.stringify(needed)} cannot both arrange the series and be ignored.`);
  return { time, by };
}

/** A note for a limit on a series' gaps that was given for a table that is none. */
export function idleMaxGapNotes(
  maxGap: number | undefined,
  { series, fills }: { series: unknown; fills: readonly unknown[] },
  skipped: { "long-gap"?: number },
): string[] {
  const isIdle = maxGap !== undefined && !series && !skipped["long-gap"] && fills.length > 0;
  return isIdle ? ["--max-gap had no effect, since the table was not taken as a series. --time makes it one."] : [];
}
