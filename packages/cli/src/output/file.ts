import { accessSync, constants, createWriteStream, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { dataError, usageError } from "../frame/errors.js";
import { openDraft } from "./draft.js";
import { isSameTarget, statOf, type Target, targetOf } from "./paths.js";
import { isStdoutClosed, writeStdout } from "./print.js";

type Chunk = string | Uint8Array;
export type Chunks = Iterable<Chunk> | AsyncIterable<Chunk>;

const REASONS: Record<string, string> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "its name is too long",
  ELOOP: "its links lead in a circle",
  EBADF: "it is not open for writing",
};

function cannotWrite(path: string, error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return dataError(`Cannot write ${JSON.stringify(path)}: ${REASONS[code] ?? message}.`);
}

/** Whether two outputs are one, through links or not, and whether or not the file exists yet. */
export function isSameFile(a: string, b: string): boolean {
  return isSameTarget(targetOf(a), targetOf(b));
}

/** Whether an output is the input, where "-" is whatever the shell has opened for each. */
function isInput(output: string, input: string): boolean {
  return isSameTarget(targetOf(output), targetOf(input, 0));
}

/** Refuses, before any long work, a path that cannot be written. With `input`, it also refuses that file. */
export function checkWritable(path: string, { input }: { input?: string } = {}): void {
  if (path === "") throw usageError("The name of an output file is empty.");
  if (input !== undefined && isInput(path, input)) {
    const name = path === "-" ? "Standard output" : JSON.stringify(path);
    throw usageError(`${name} is the input file, which would be lost. Choose another name.`);
  }
  const target = targetOf(path);
  if (typeof target === "number") return;
  if (statOf(target)?.isDirectory() || path.endsWith("/")) throw cannotWrite(path, { code: "EISDIR" });
  try {
    accessSync(statSync(target, { throwIfNoEntry: false }) ? target : `${dirname(target)}/`, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

interface Sink {
  write(chunk: Chunk): Promise<void>;
  finish?(): Promise<void>;
}

/** A descriptor is written where it stands, so that `>>` appends. */
function descriptorSink(fd: number): Sink {
  if (fd === 1) return { write: writeStdout };
  const stream = fd === 2 ? process.stderr : createWriteStream("", { fd, autoClose: false }).on("error", () => {});
  return {
    write: (chunk) =>
      new Promise((resolve, reject) => stream.write(chunk, (error) => (error ? reject(error) : resolve()))),
  };
}

async function openSink(target: Target): Promise<Sink> {
  if (typeof target === "number") return descriptorSink(target);
  const existing = statOf(target);
  // A device or a named pipe must be written to, never replaced.
  if (existing && !existing.isFile()) {
    const handle = await open(target, "w");
    return { write: (chunk) => handle.writeFile(chunk), finish: () => handle.close() };
  }
  const { handle, finish } = await openDraft(target, existing);
  return { write: (chunk) => handle.writeFile(chunk), finish };
}

/**
 * A file that is written whole or not at all. Chunks go to a temporary file beside it, which takes its place on
 * `commit`, and is removed if the process fails or is interrupted first. The path "-" is standard output.
 */
export class OutputFile {
  readonly #target: Target;
  #sink: Sink | undefined;
  #isClosed = false;

  constructor(readonly path: string) {
    checkWritable(path);
    this.#target = targetOf(path);
  }

  /** Writes every chunk, text as UTF-8. A reader that has seen enough, such as `head`, ends this output and no other. */
  async write(chunks: Chunks): Promise<void> {
    for await (const chunk of chunks) {
      await this.#use((sink) => sink.write(chunk));
      if (this.#isClosed || (this.#target === 1 && isStdoutClosed())) return;
    }
  }

  commit(): Promise<void> {
    return this.#use((sink) => sink.finish?.());
  }

  async #use(action: (sink: Sink) => Promise<void> | undefined): Promise<void> {
    try {
      await action((this.#sink ??= await openSink(this.#target)));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw cannotWrite(this.path, error);
      this.#isClosed = true;
    }
  }
}

/** Writes one file whole or not at all, from one chunk or from a stream of them. The path "-" is standard output. */
export async function writeWhole(path: string, data: Chunk | Chunks): Promise<void> {
  const file = new OutputFile(path);
  await file.write(typeof data === "string" || data instanceof Uint8Array ? [data] : data);
  await file.commit();
}
