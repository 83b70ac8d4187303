import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../../../shared/data/", import.meta.url));

/** Whether the reference data lies beside the checkout. Suites that need it skip by name when it does not. */
export const hasReferenceData = existsSync(folder);

if (!hasReferenceData && process.env.REQUIRE_REFERENCE_DATA) throw new Error(`No reference data in ${folder}`);

/** The path of a reference file, such as `referencePath("nist/linear/Filip.json")`. */
export const referencePath = (name: string): string => folder + name;
