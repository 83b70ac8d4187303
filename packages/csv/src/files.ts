import { builtinModule, rangeError, show, typeError } from "@ogive/kernel/internal/base";
import { MAX_WHOLE_SIZE } from "./limits.js";
import { counted, type Voice } from "./wording.js";

type FileSystem = typeof import("node:fs");

function fileSystem(caller: string): FileSystem {
  const found = builtinModule("node:fs");
  if (found) return found;
  const remedy = "In a browser, give the text to parseCsv or the File to streamCsv.";
  throw typeError("UNSUPPORTED", `${caller}: reading a path needs Node 20.16 or later, Bun or Deno. ${remedy}`);
}

/** Says in plain words why a file could not be read. The system's `code`, such as ENOENT, is kept. */
export function explainFileError(caller: string, path: string | URL, error: unknown): unknown {
  const { code } = error as { code?: string };
  const name = String(path).length > 300 ? show(String(path)) : JSON.stringify(String(path));
  const isText = /[\r\n]/.test(String(path));
  const absent = isText
    ? `expected a path, but got the text ${show(path)}. Use parseCsv for text`
    : `there is no file ${name}`;
  const causes: Record<string, string> = {
    ENOENT: absent,
    ENOTDIR: absent,
    ENAMETOOLONG: absent,
    EISDIR: `${name} is a folder, not a file`,
    EACCES: `there is no permission to read ${name}`,
  };
  if (code === undefined || !Object.hasOwn(causes, code)) return error;
  return Object.assign(rangeError(code as "ENOENT", `${caller}: ${causes[code]}.`), { cause: error });
}

export function checkWholeSize(voice: Voice, size: number): void {
  if (size <= MAX_WHOLE_SIZE) return;
  const cause = `the file is too large to read whole: ${counted(size, "byte")}, where the limit is 256 MiB`;
  throw rangeError("TOO_LARGE", `${voice.caller}: ${cause}. ${voice.whenTooLarge}`);
}

export function readWholeFile(voice: Voice, path: string | URL): Uint8Array {
  if (typeof path !== "string" && !(path instanceof URL)) {
    throw typeError(
      "INVALID_ARGUMENT",
      `${voice.caller}: expected a path, but got ${show(path)}. Use parseCsv for bytes.`,
    );
  }
  const { readFileSync, statSync } = fileSystem(voice.caller);
  try {
    checkWholeSize(voice, statSync(path).size);
    return readFileSync(path);
  } catch (error) {
    throw explainFileError(voice.caller, path, error);
  }
}

export async function* fileChunks(caller: string, path: string | URL): AsyncGenerator<Uint8Array> {
  const { createReadStream } = fileSystem(caller);
  try {
    yield* createReadStream(path);
  } catch (error) {
    throw explainFileError(caller, path, error);
  }
}
