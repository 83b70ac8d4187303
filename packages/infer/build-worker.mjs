// Bundles src/parallel/worker.ts into src/generated/worker.ts, which holds it as a string. Workers start from that
// string, so they need no file of their own and work under any bundler.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const entry = join(import.meta.dirname, "src", "parallel", "worker.ts");
const file = join(import.meta.dirname, "src", "generated", "worker.ts");

/** A worker starts no workers, so it must not hold the last build of itself. */
const withoutItself = {
  name: "without-itself",
  setup(bundler) {
    bundler.onResolve({ filter: /\/generated\/worker\.js$/ }, ({ path }) => ({ path, namespace: "itself" }));
    bundler.onLoad({ filter: /./, namespace: "itself" }, () => ({ contents: 'export const workerSource = "";' }));
  },
};

if (existsSync(entry)) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    external: ["node:*"],
    tsconfig: join(import.meta.dirname, "..", "..", "tsconfig.base.json"),
    plugins: [withoutItself],
  });
  const source = JSON.stringify(outputFiles[0].text);
  const text = `// Built from src/parallel/worker.ts.\nexport const workerSource: string = ${source};\n`;
  mkdirSync(dirname(file), { recursive: true });
  if (!existsSync(file) || readFileSync(file, "utf8") !== text) writeFileSync(file, text);
}
