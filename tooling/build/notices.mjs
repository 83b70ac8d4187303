// The licences of other people's packages that a bundle holds.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { write } from "./compile.mjs";
import { readManifest } from "./sources.mjs";

function noticeOf(folder) {
  const { name, version, license } = readManifest(folder);
  const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  if (!file && !license) throw new Error(`${name} is bundled, but states no licence.`);
  const text = file ? readFileSync(join(folder, file), "utf8").trim() : "The package ships no licence text.";
  return `${name} ${version} (${license})\n\n${text}\n`;
}

/** An esbuild plugin that writes the notices for everything that the build took from node_modules to `file`. */
export function writeNotices(file) {
  return {
    name: "write-notices",
    setup(bundler) {
      bundler.onEnd(({ metafile }) => {
        const inputs = Object.values(metafile?.outputs ?? {}).flatMap((output) => Object.keys(output.inputs));
        const folders = inputs.flatMap((input) => input.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
        const notices = [...new Set(folders)].map((folder) => noticeOf(resolve(folder))).sort();
        write(file, ["This bundle holds the following packages.\n", ...notices].join(`\n${"-".repeat(80)}\n\n`));
      });
    },
  };
}
