import type { Command } from "commander";
import { defineCommand } from "../frame/command.js";

// PLACEHOLDER: replace this file, following evaluate.ts.
export function kmeansCommand(): Command {
  return defineCommand<never>({
    name: "kmeans",
    summary: "group the rows by k-means",
    description: "",
    options: [],
    examples: [],
    load: () => Promise.reject(new Error("kmeans is not written yet")),
  });
}
