import type { Command } from "commander";
import { defineCommand } from "../frame/command.js";

// PLACEHOLDER: replace this file, following evaluate.ts.
export function describeCommand(): Command {
  return defineCommand<never>({
    name: "describe",
    summary: "show each column's type, gaps and summary",
    description: "",
    options: [],
    examples: [],
    load: () => Promise.reject(new Error("describe is not written yet")),
  });
}
