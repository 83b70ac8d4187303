// Builds published packages into their dist folders. Usage: node build.mjs [--no-types] [FOLDER_NAME...]
// --no-types is the quick build. It also leaves out the slow last pass over the script-tag file.
import { rmSync } from "node:fs";
import { parseArgs } from "node:util";
import { buildCommand } from "./command.mjs";
import { buildForBundlers } from "./for-bundlers.mjs";
import { buildForNode } from "./for-node.mjs";
import { buildScriptTag } from "./script-tag.mjs";
import { publishedPackages } from "./sources.mjs";
import { buildSubjectScripts } from "./subject-scripts.mjs";
import { survey } from "./survey.mjs";
import { buildTypes } from "./types.mjs";

const { values, positionals } = parseArgs({ options: { "no-types": { type: "boolean" } }, allowPositionals: true });
const packages = publishedPackages();
const ids = packages.map(({ id }) => id);
const unknown = positionals.find((id) => !ids.includes(id));
if (unknown) throw new Error(`There is no published package "${unknown}". Choose from ${ids.join(", ")}.`);

for (const pkg of packages.filter(({ id }) => positionals.length === 0 || positionals.includes(id))) {
  // tsup reads the package.json of the working folder, and leaves its dependencies out of the bundle.
  process.chdir(pkg.folder);
  rmSync("dist", { recursive: true, force: true });
  const parts = { ...(await survey(pkg)), isQuick: values["no-types"] };
  const steps = [buildForBundlers, buildForNode];
  if (pkg.id === "ogive") steps.push(buildCommand, buildScriptTag, buildSubjectScripts);
  if (!values["no-types"]) steps.push(buildTypes);
  await Promise.all(steps.map((step) => step(pkg, parts)));
}
