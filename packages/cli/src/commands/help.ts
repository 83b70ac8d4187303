import type { Command } from "commander";
import { printError } from "../output/messages.js";
import { hasColor, paint } from "../output/style.js";

/** What a command line does, and the line itself. */
export type Example = readonly [purpose: string, line: string];

export function formatExamples(isError: boolean, examples: readonly Example[]): string {
  const stream = isError ? process.stderr : process.stdout;
  const blocks = examples.map(([purpose, line]) => `  ${paint("dim", `# ${purpose}`, stream)}\n  ${line}`);
  return `\n${paint("bold", "Examples:", stream)}\n${blocks.join("\n\n")}`;
}

/** Gives a command the shared look of help and of usage errors, and makes it throw where it would exit. */
export function presentHelp(command: Command): Command {
  const name = command.name() === "ogive" ? "ogive" : `ogive ${command.name()}`;
  return command
    .exitOverride()
    .helpOption("-h, --help", "show this help")
    .showHelpAfterError(`Run "${name} --help" for usage.`)
    .configureHelp({
      subcommandTerm: (subcommand) => subcommand.name(),
      // Commander strips these again from a stream that has no colour.
      styleTitle: (text) => `\x1b[1m${text}\x1b[22m`,
      styleOptionTerm: (text) => `\x1b[36m${text}\x1b[39m`,
      styleSubcommandTerm: (text) => `\x1b[36m${text}\x1b[39m`,
    })
    .configureOutput({
      getOutHasColors: () => hasColor(process.stdout),
      getErrHasColors: () => hasColor(process.stderr),
      outputError: (text) => printError(text.trim().replace(/^error: (.)/, (_, first: string) => first.toUpperCase())),
    });
}
