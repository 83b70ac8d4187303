export const BAD_DATA = 1;
export const BAD_USAGE = 2;

/** An error whose message is already written for the command line. */
class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: number,
  ) {
    super(message);
  }
}

/** The input cannot be used, or the output cannot be written. Exits with 1. */
export function dataError(message: string): Error {
  return new CommandError(message, BAD_DATA);
}

/** The command line itself must change. Exits with 2. */
export function usageError(message: string): Error {
  return new CommandError(message, BAD_USAGE);
}

let flagNames = new Map<string, string>();

/** Tells `reword` which flag of the running subcommand stands for which library option. */
export function setFlagNames(names: Readonly<Record<string, string>>): void {
  flagNames = new Map(Object.entries(names));
}

let rowLines: ArrayLike<number> = [];

/** Tells `reword` the line that each row starts on. Where rows share a line, they are still told apart by number. */
export function setRowLines(lines: ArrayLike<number>): void {
  rowLines = lines[0] === lines[1] ? [] : lines;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const SETTING = String.raw`(\w+): (${QUOTED}|true|false|-?\d+(?:\.\d+)?)`;
/** Quoted text comes first and is passed over, since it is the user's own. */
const REWORDED = new RegExp(
  [
    QUOTED,
    String.raw`\b([Rr]ow) (\d+)`,
    String.raw`(?:\{ |\x60)${SETTING}(?: \}|\x60)`,
    String.raw`(?<=\b(?:[Pp]ass|[Ss]et|[Uu]se|[Gg]ive|[Tt]ry|with|or|option) )${SETTING}`,
    String.raw`\b[Tt]he \x60?(\w+)\x60? option\b`,
    String.raw`\b(?:[Tt]he )?option \x60?(\w+)\x60?`,
    String.raw`\x60(\w+)\x60`,
    String.raw`(?<![\w-])([a-z]+[A-Z]\w*)`,
    String.raw`^(\w+)(?= must )`,
  ].join("|"),
  "g",
);

function spellFlag(name: string, value: string | undefined): string | undefined {
  const flag = flagNames.get(name);
  if (flag === undefined || value === undefined || value === "true") return flag;
  if (value === "false") return flag.replace(/^--(no-)?/, "--no-");
  return `${flag} ${value.replace(/^"([\w.-]+)"$/, "$1")}`;
}

/** A library's message or note as the command says it: no function name, flags for options, and lines for rows. */
export function reword(message: string): string {
  const text = message.replace(/^(?:new )?[A-Za-z][\w.]*: /, "").replace(REWORDED, (match, ...groups) => {
    const [first, second] = (groups.slice(0, -2) as (string | undefined)[]).filter((group) => group !== undefined);
    if (first === undefined) return match;
    if (/^row$/i.test(first) && second !== undefined) {
      const line = rowLines[Number(second)] as number | undefined;
      return line === undefined ? `${first} ${Number(second) + 1}` : `${first === "Row" ? "Line" : "line"} ${line}`;
    }
    return spellFlag(first, second) ?? match;
  });
  return text.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());
}

/** What to print for anything that was thrown, and the exit code. */
export function describeFailure(error: unknown): { message: string; exitCode: number } {
  if (error instanceof CommandError) return error;
  const { code, message = String(error), syscall } = Object(error) as Partial<NodeJS.ErrnoException>;
  if (syscall !== undefined) return { message, exitCode: BAD_DATA };
  if (typeof code !== "string" || code.startsWith("ERR_")) {
    const detail = process.env.OGIVE_DEBUG ? `\n${(error as Error).stack}` : " Set OGIVE_DEBUG=1 to see where.";
    return { message: `Unexpected failure: ${message.replace(/\.$/, "")}.${detail}`, exitCode: BAD_DATA };
  }
  const isUsage = code === "INVALID_OPTION" || code === "UNKNOWN_FIELD";
  // A CSV file has no null to write.
  const text = reword(message).replace(/or (?:use )?null for a gap\.$/, "or name it as a gap with --also-missing.");
  return { message: text, exitCode: isUsage ? BAD_USAGE : BAD_DATA };
}
