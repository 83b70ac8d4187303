import { fstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";

const MAX_LINKS = 40;
const DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid}(?:/task/\\d+)?)/fd/(\\d+)$`);

/** What a path leads to: a file, which need not exist, or a descriptor that the process already has open. */
export type Target = string | number;

function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Follows links, also to a file that is not there yet. "-" is the descriptor `standard`, and /dev/stdout is 1. */
export function targetOf(path: string, standard = 1): Target {
  if (path === "-") return standard;
  let current = path;
  for (let count = 0; count < MAX_LINKS; count++) {
    const folder = attempt(() => realpathSync.native(dirname(current)));
    if (folder === undefined) return resolve(current);
    current = join(folder, basename(current));
    const descriptor = DESCRIPTOR.exec(current);
    if (descriptor) return Number(descriptor[1]);
    const link = attempt(() => readlinkSync(current));
    if (link === undefined) break;
    current = isAbsolute(link) ? link : `${folder}/${link}`;
  }
  return current;
}

export const statOf = (target: Target): Stats | undefined =>
  attempt(() => (typeof target === "number" ? fstatSync(target) : statSync(target)));

/** Whether writing to one would destroy, or be mixed up with, the other. Devices such as /dev/null may be shared. */
export function isSameTarget(a: Target, b: Target): boolean {
  const [first, second] = [statOf(a), statOf(b)];
  if (!first || !second || (typeof a === "number" && a === b)) return a === b;
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}
