// Whatever is public is supported for good, so every change to it must show in a diff of public-api/.
// After a change that you mean, run `npm run api:accept`.
import { expect, test } from "vitest";
import { listPublicDeclarations } from "../../../tooling/check/public-declarations.js";
import { ogive } from "../../cli/test/harness.js";

/** The left column of a help text. */
const termsOf = (help: string) => Array.from(help.matchAll(/^ {2}(\S+(?: \S+)*)/gm), (match) => match[1]);

test("the exports and their declarations are those listed", async () => {
  await expect(listPublicDeclarations()).toMatchFileSnapshot("../public-api/exports.txt");
});

test("the commands and their flags are those listed", async () => {
  const commands = termsOf(/^Commands:\n([^]*?)\n\n/m.exec(ogive(["--help"]).stdout)![1]).filter(
    (name) => name !== "help",
  );
  expect(commands).toContain("fill");
  const sections = [[], ...commands.map((name) => [name])].map((words) => {
    const flags = termsOf(ogive([...words, "--help"]).stdout).filter((term) => term.startsWith("-"));
    return `# ${["ogive", ...words].join(" ")}\n${flags.join("\n")}\n`;
  });
  await expect(sections.join("\n")).toMatchFileSnapshot("../public-api/flags.txt");
});
