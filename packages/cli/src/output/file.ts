import { accessSync, constants, realpathSync, rmSync, type Stats, statSync } from "node:fs";
import { type FileHandle, open, rename } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { dataError, usageError } from "../frame/errors.js";
import { writeStdout } from "./print.js";

type Chunk = string | Uint8Array;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const REASONS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "its name is too long",
};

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

function cannotWrite(path: string, error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return dataError(`Cannot write ${JSON.stringify(path)}: ${REASONS[code] ?? message}.`);
}

function statIfAny(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Whether two paths name one file, through links or not, and whether or not it exists yet. */
export function isSameFile(a: string, b: string): boolean {
  if (a === "-" || b === "-") return false;
  const [first, second] = [statIfAny(a), statIfAny(b)];
  if (!first || !second) return resolve(a) === resolve(b);
  return first.isFile() && first.dev === second.dev && first.ino === second.ino;
}

/** Refuses, before any long work, a path that cannot be written. With `input`, it also refuses that file. */
export function checkWritable(path: string, { input }: { input?: string } = {}): void {
  if (path === "-") return;
  if (path === "") throw usageError("The name of an output file is empty.");
  if (input !== undefined && isSameFile(path, input)) {
    throw usageError(`${JSON.stringify(path)} is the input file, which would be lost. Choose another name.`);
  }
  const existing = statIfAny(path);
  if (existing?.isDirectory() || path.endsWith("/")) throw cannotWrite(path, { code: "EISDIR" });
  try {
    accessSync(existing ? path : `${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/**
 * A file that is written whole or not at all. Chunks go to a temporary file beside it, which takes its place on
 * `commit`, and is removed if the process fails or is interrupted first. The path "-" is standard output.
 */
export class OutputFile {
  #handle: FileHandle | undefined;
  #move: { draft: string; target: string } | undefined;

  constructor(readonly path: string) {
    checkWritable(path);
  }

  /** Await each write before the next. Text is written as UTF-8. */
  async write(chunk: Chunk): Promise<void> {
    if (this.path === "-") return writeStdout(chunk);
    await this.#use((handle) => handle.writeFile(chunk));
  }

  async commit(): Promise<void> {
    if (this.path === "-") return;
    await this.#use(async (handle) => {
      if (this.#move) await handle.sync();
      await handle.close();
      if (!this.#move) return;
      await rename(this.#move.draft, this.#move.target);
      forgetDraft(this.#move.draft);
    });
  }

  async #use(action: (handle: FileHandle) => Promise<void>): Promise<void> {
    try {
      await action((this.#handle ??= await this.#open()));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EPIPE") process.exit(0);
      throw cannotWrite(this.path, error);
    }
  }

  async #open(): Promise<FileHandle> {
    const existing = statIfAny(this.path);
    // A device or a named pipe must be written to, never replaced.
    if (existing && !existing.isFile()) return open(this.path, "w");
    const target = existing ? realpathSync(this.path) : this.path;
    const draft = join(dirname(target), `.ogive-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    this.#move = { draft, target };
    trackDraft(draft);
    const handle = await open(draft, "wx", existing?.mode);
    if (existing) await handle.chmod(existing.mode);
    return handle;
  }
}

/** Writes one file whole or not at all, from one chunk or from a stream of them. The path "-" is standard output. */
export async function writeWhole(path: string, data: Chunk | Iterable<Chunk> | AsyncIterable<Chunk>): Promise<void> {
  const file = new OutputFile(path);
  for await (const chunk of typeof data === "string" || data instanceof Uint8Array ? [data] : data) {
    await file.write(chunk);
  }
  await file.commit();
}
