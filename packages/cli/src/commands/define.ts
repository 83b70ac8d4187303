import { Command, Option } from "commander";
import type { CommonFlags } from "../frame/command.js";
import { setFlagNames } from "../frame/errors.js";
import { svgPath } from "../frame/parsers.js";
import { addInputOptions } from "../input/flags.js";
import { silenceNotes } from "../output/messages.js";
import { type Example, formatExamples, presentHelp } from "./help.js";

export interface CommandDefinition<Flags> {
  name: string;
  /** One line for the list of commands, in lower case. */
  summary: string;
  /** A paragraph for the command's own help. */
  description: string;
  /** An argument that comes before FILE. `run` gets it last. */
  leading?: readonly [name: string, description: string];
  options: readonly Option[];
  examples: readonly Example[];
  /** What `--plot` draws, as in "draw ... as SVG". Without it the command has no such flag. */
  plot?: string;
  /** The help line of `--json`, where the usual one does not fit. */
  json?: string;
  /** Library options whose flag is not simply their name in kebab case, such as `{ features: "--feature" }`. */
  flagNames?: Readonly<Record<string, string>>;
  /** Imports the work itself, so that `--help` loads none of it. */
  load: () => Promise<{ run: (file: string, flags: Flags, leading: string) => Promise<void> }>;
}

/** A subcommand that takes one FILE, its own options, and those that all subcommands share. */
export function defineCommand<Flags>(definition: CommandDefinition<Flags>): Command {
  const { leading } = definition;
  const command = presentHelp(new Command(definition.name))
    .summary(definition.summary)
    .description(definition.description)
    .usage(`${leading ? `${leading[0]} ` : ""}FILE [options]`);
  if (leading) command.argument(`<${leading[0]}>`, leading[1]);
  command
    .argument("<FILE>", "CSV, JSON, JSON Lines, .xlsx or .parquet, gzipped or not; - is standard input")
    .addHelpText("after", ({ error }) => formatExamples(error, definition.examples));
  for (const option of definition.options) command.addOption(option);
  command.option("--json", definition.json ?? "print JSON for programs instead of tables");
  if (definition.plot) command.addOption(new Option("--plot <OUT.svg>", `draw ${definition.plot}`).argParser(svgPath));
  command.option("-q, --quiet", "print no notes and no progress bar");
  command.optionsGroup("Reading the file (all detected unless given):");
  addInputOptions(command);

  return command.action(async () => {
    const [first, file = first] = command.args;
    const flags = command.opts() as Flags & CommonFlags;
    const ownNames = command.options.map((option) => [option.attributeName(), option.long ?? option.short]);
    setFlagNames({ ...Object.fromEntries(ownNames), ...definition.flagNames });
    if (flags.quiet) silenceNotes();
    if (flags.plot !== undefined) (await import("../output/file.js")).checkWritable(flags.plot, { input: file });
    await (await definition.load()).run(file, flags, first);
  });
}
