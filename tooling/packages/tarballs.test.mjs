import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { publishedPackages, readManifest, root } from "../build/sources.mjs";
import { emptyFolder, run, tarball, tool } from "./project.mjs";

for (const pkg of publishedPackages()) {
  const { name, version } = pkg.manifest;
  const file = tarball(pkg.id);

  test(`${name} passes publint`, () => void run(root, tool("publint"), ["run", file, "--strict"]));

  test(`${name} passes attw`, () => {
    run(root, tool("attw"), [file, "--no-definitely-typed"]);
  });

  test(`${name} holds its README and licence, pins the kernel, and names no folder of the build machine`, () => {
    const folder = emptyFolder();
    run(folder, "tar", ["-xzf", file, "--strip-components=1"]);
    const contents = readdirSync(folder).filter((entry) => entry !== "CHANGELOG.md");
    assert.deepEqual(contents.sort(), ["LICENSE", "README.md", "dist", "package.json"]);
    const isBundledOrKernel = ["ogive", "kernel"].includes(pkg.id);
    assert.equal(readManifest(folder).dependencies?.["@ogive/kernel"], isBundledOrKernel ? undefined : version);
    for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
      if (entry.isFile()) assert.ok(!readFileSync(join(entry.parentPath, entry.name)).includes(root), entry.name);
    }
  });
}
