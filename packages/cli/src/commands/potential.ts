import type { Command } from "commander";
import { defineCommand } from "../frame/command.js";

// PLACEHOLDER: replace this file, following evaluate.ts.
export function potentialCommand(): Command {
  return defineCommand<never>({
    name: "potential",
    summary: "fit pair potentials to an energy curve",
    description: "",
    options: [],
    examples: [],
    load: () => Promise.reject(new Error("potential is not written yet")),
  });
}
