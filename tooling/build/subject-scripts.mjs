// dist/ogive.SUBJECT.min.js: one scoped package as a classic script, for a page that needs only that subject.
import { compile } from "./compile.mjs";
import { sourceOf } from "./sources.mjs";

/** The packages that get a script. One that holds other people's code would also need `writeNotices`. */
const SUBJECTS = ["stats"];

export function buildSubjectScripts({ manifest }) {
  return compile({
    entry: Object.fromEntries(SUBJECTS.map((subject) => [`ogive.${subject}.min`, sourceOf(`@ogive/${subject}`)])),
    format: "iife",
    globalName: "subject",
    platform: "browser",
    minify: true,
    outExtension: () => ({ js: ".js" }),
    // Each script adds to the global `ogive`, and leaves what an earlier one put there.
    banner: { js: `/*! ogive ${manifest.version}, MIT licence. */\nvar ogive=(function(earlier){` },
    footer: { js: "return{...subject,...earlier}})(ogive);" },
  });
}
