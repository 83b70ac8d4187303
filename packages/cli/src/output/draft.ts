// A temporary file beside its target, which takes the target's place once it is whole.
import { closeSync, fsyncSync, openSync, readSync, renameSync, rmSync, type Stats, writeFileSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Temporary files that have not yet taken their target's place. */
const drafts = new Set<string>();

function removeDrafts(): void {
  for (const draft of drafts) {
    rmSync(draft, { force: true });
    forgetDraft(draft);
  }
}

function dieBy(signal: NodeJS.Signals): void {
  removeDrafts();
  process.kill(process.pid, signal);
}

/** A signal handler has to wait for the event loop, so there is one only while there is something to clean up. */
function trackDraft(draft: string): void {
  if (drafts.add(draft).size > 1) return;
  process.on("exit", removeDrafts);
  for (const signal of SIGNALS) process.on(signal, dieBy);
}

function forgetDraft(draft: string): void {
  drafts.delete(draft);
  if (drafts.size > 0) return;
  process.off("exit", removeDrafts);
  for (const signal of SIGNALS) process.off(signal, dieBy);
}

/** Gives the file the owner and group of the one that it will replace, and says whether that was allowed. */
async function takeOwner(handle: FileHandle, { uid, gid }: Stats): Promise<boolean> {
  const own = await handle.stat();
  if (own.uid === uid && own.gid === gid) return true;
  return handle.chown(uid, gid).then(
    () => true,
    () => false,
  );
}

/** For another user's file, which a new one cannot replace without changing hands. A failure leaves the draft. */
function copyOver(draft: string, target: string): void {
  try {
    const [from, to] = [openSync(draft, "r"), openSync(target, "w")];
    const buffer = Buffer.allocUnsafe(1_048_576);
    for (let size = readSync(from, buffer); size > 0; size = readSync(from, buffer)) {
      writeFileSync(to, buffer.subarray(0, size));
    }
    fsyncSync(to);
    [from, to].forEach((descriptor) => closeSync(descriptor));
  } catch (error) {
    forgetDraft(draft);
    throw new Error(`${(error as Error).message}. The whole result is in ${JSON.stringify(draft)}`, { cause: error });
  }
  rmSync(draft);
}

/** Starts a draft, which is removed if the process fails or is interrupted before `finish`. */
export async function openDraft(
  target: string,
  existing: Stats | undefined,
): Promise<{ handle: FileHandle; finish(): Promise<void> }> {
  const draft = join(dirname(target), `.ogive-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  trackDraft(draft);
  const handle = await open(draft, "wx", existing ? 0o600 : undefined);
  const canReplace = !existing || (await takeOwner(handle, existing));
  if (existing && canReplace) await handle.chmod(existing.mode);
  async function finish(): Promise<void> {
    await handle.sync();
    await handle.close();
    if (canReplace) renameSync(draft, target);
    else copyOver(draft, target);
    forgetDraft(draft);
  }
  return { handle, finish };
}
