import { readdirSync } from "node:fs";
import { aliases, packagesFolder } from "./tooling/build/sources.mjs";

// Tests import the sources by their published names, so they need no build.
export default readdirSync(packagesFolder).map((name) => ({
  resolve: { alias: aliases },
  test: {
    name,
    include: [`packages/${name}/test/**/*.test.ts`],
    setupFiles: ["tooling/check/seed-properties.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
