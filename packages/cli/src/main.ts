import { Command, CommanderError } from "commander";
import { version } from "../../ogive/package.json";
import { checkCommand } from "./commands/check.js";
import { clusterCommand } from "./commands/cluster.js";
import { compareCommand } from "./commands/compare.js";
import { describeCommand } from "./commands/describe.js";
import { evaluateCommand } from "./commands/evaluate.js";
import { fillCommand } from "./commands/fill.js";
import { formatExamples, presentHelp } from "./commands/help.js";
import { kmeansCommand } from "./commands/kmeans.js";
import { potentialCommand } from "./commands/potential.js";
import { predictCommand } from "./commands/predict.js";
import { regressCommand } from "./commands/regress.js";
import { reportCommand } from "./commands/report.js";
import { BAD_DATA, BAD_USAGE, describeFailure } from "./frame/errors.js";
import { printError } from "./output/messages.js";

const EPILOGUE = `
FILE is CSV, JSON, JSON Lines, .xlsx or .parquet, gzipped or not, or - for
standard input. Results go to standard output, notes to standard error.
Exit 0 is done, 1 is bad data, 2 is bad usage.
Run "ogive COMMAND --help" for the options of one command.`;

function createProgram(): Command {
  const program = presentHelp(new Command("ogive"))
    .description("Fill the gaps in a table, and summarise, model and cluster its rows.")
    .usage("COMMAND FILE [options]")
    .version(version, "-v, --version", "print the version")
    .helpCommand("help [COMMAND]", "show the help of a command")
    .addHelpText("after", ({ error }) =>
      formatExamples(error, [
        ["See what a table holds", "ogive describe penguins.csv"],
        ["Fill its gaps, and list each guess", "ogive fill penguins.csv -o filled.csv --report guesses.csv"],
        ["Find out how far to trust the guesses", "ogive evaluate penguins.csv"],
      ]),
    )
    .addHelpText("after", EPILOGUE);
  const commands = [
    fillCommand(),
    evaluateCommand(),
    checkCommand(),
    describeCommand(),
    reportCommand(),
    compareCommand(),
    regressCommand(),
    predictCommand(),
    kmeansCommand(),
    clusterCommand(),
    potentialCommand(),
  ];
  for (const command of commands) program.addCommand(command);
  return program;
}

function fail(error: unknown): number {
  // Commander has already printed the help, the version or its complaint.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_USAGE;
  const { message, exitCode } = describeFailure(error);
  printError(message);
  return exitCode;
}

/** Runs the command with the words that follow `ogive`, and sets the exit code. It never rejects. */
export async function main(words: readonly string[]): Promise<void> {
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no failure.
    if (error.code === "EPIPE") return;
    printError(`Cannot write to standard output: ${error.message}.`);
    process.exit(BAD_DATA);
  });
  // With standard error gone there is nowhere left to complain, and the result may still be wanted.
  process.stderr.on("error", () => {});
  process.on("uncaughtException", (error) => process.exit(fail(error)));
  try {
    await createProgram().parseAsync(words, { from: "user" });
  } catch (error) {
    process.exitCode = fail(error);
  }
}
