import type { Command } from "commander";
import { defineCommand } from "../frame/command.js";

// PLACEHOLDER: replace this file, following evaluate.ts.
export function regressCommand(): Command {
  return defineCommand<never>({
    name: "regress",
    summary: "fit a linear or logistic regression",
    description: "",
    options: [],
    examples: [],
    load: () => Promise.reject(new Error("regress is not written yet")),
  });
}
