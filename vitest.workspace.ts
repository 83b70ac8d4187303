import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const packages = fileURLToPath(new URL("packages", import.meta.url));

// Tests import the sources by their published names, so they need no build.
const alias = [
  { find: /^@ogive\/kernel\/internal\/([\w-]+)$/, replacement: `${packages}/kernel/src/$1/index.ts` },
  { find: /^@ogive\/(\w+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
  { find: /^@ogive\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^ogive\/([\w-]+)$/, replacement: `${packages}/ogive/src/$1.ts` },
  { find: /^ogive$/, replacement: `${packages}/ogive/src/index.ts` },
];

export default readdirSync(packages).map((name) => ({
  resolve: { alias },
  test: {
    name,
    include: [`packages/${name}/test/**/*.test.ts`],
    setupFiles: ["tooling/check/seed-properties.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
