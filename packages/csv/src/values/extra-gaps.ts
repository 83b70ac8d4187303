import { matchName, type Settings } from "../settings.js";
import { trimCell } from "./gaps.js";

/** Three zeros are left alone, since they may be thousands. */
const ZERO_DECIMALS = /(?<=\d)[.,](?:00?|0{4,})$/;

/** For each of the columns, a test for the markers that `alsoMissing` gives it, if any. -999 matches -999.0 too. */
export function extraGapTests(
  { alsoMissing, voice }: Settings,
  names: readonly string[],
): (((cell: string) => boolean) | undefined)[] {
  const bare = (cell: string): string => trimCell(cell).replace(ZERO_DECIMALS, "");
  const named = alsoMissing.map(([name, marker]) => [name && matchName(voice.caller, name, names), bare(marker)]);
  return names.map((name) => {
    const markers = new Set(named.filter(([column]) => (column ?? name) === name).map(([, marker]) => marker));
    return markers.size > 0 ? (cell) => markers.has(bare(cell)) : undefined;
  });
}
