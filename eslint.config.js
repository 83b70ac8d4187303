import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

const subjects = ["stats", "infer", "learn", "cluster", "potentials", "csv", "workbook"];

/** Imports run one way: the kernel, then the subject packages, then the command, then the umbrella. */
function mayImport(name, allowed, { folder = "", forbidden = [] } = {}) {
  const others = ["kernel", ...subjects, "cli"].filter((other) => !allowed.includes(other));
  const patterns = [
    { regex: `^(ogive|@ogive/(${others.join("|") || "-"}))(/|$)`, message: `${name} may not depend on that package.` },
    { regex: "^(\\.\\./)+(packages/)?[a-z]+/src/", message: "Import another package by its name." },
    ...forbidden.map((other) => ({ regex: `^(\\.\\./)+${other}/`, message: `${other}/ depends on ${folder}.` })),
  ];
  return { files: [`packages/${name}/src/${folder}**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** A folder of the command imports only from those before it. */
const cliFolders = ["frame", "output", "input", "fill", "judgement", "plots", "report", "actions", "commands"];

export default defineConfig(
  { ignores: ["**/dist/", "packages/*/assembly/", "packages/*/src/generated/", "docs/api/", "release/"] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { "no-eval": "error", "no-new-func": "error", "no-undef": "off", eqeqeq: ["error", "smart"] } },
  {
    files: ["packages/*/src/**", "examples/playground/**/*.ts"],
    rules: {
      "no-console": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["**/*.cjs", "**/*.cts"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  mayImport("kernel", []),
  subjects.map((name) => mayImport(name, ["kernel"])),
  mayImport("cli", ["kernel", ...subjects]),
  cliFolders.map((folder, i) =>
    mayImport("cli", ["kernel", ...subjects], { folder: `${folder}/`, forbidden: cliFolders.slice(i + 1) }),
  ),
  mayImport("ogive", ["kernel", ...subjects, "cli"]),
);
