import type { Command } from "commander";

// PLACEHOLDER: replace this file.
export function addInputOptions(command: Command): Command {
  return command;
}
