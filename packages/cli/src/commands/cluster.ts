import type { Command } from "commander";
import { defineCommand } from "../frame/command.js";

// PLACEHOLDER: replace this file, following evaluate.ts.
export function clusterCommand(): Command {
  return defineCommand<never>({
    name: "cluster",
    summary: "cluster the rows into a tree",
    description: "",
    options: [],
    examples: [],
    load: () => Promise.reject(new Error("cluster is not written yet")),
  });
}
