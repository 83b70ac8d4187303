import type { Command } from "commander";
import { defineCommand } from "../frame/command.js";

// PLACEHOLDER: replace this file, following evaluate.ts.
export function fillCommand(): Command {
  return defineCommand<never>({
    name: "fill",
    summary: "fill the gaps in a table",
    description: "",
    options: [],
    examples: [],
    load: () => Promise.reject(new Error("fill is not written yet")),
  });
}
