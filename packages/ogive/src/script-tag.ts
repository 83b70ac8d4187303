// What the script-tag bundle puts on the global `ogive`.
export * from "./index.js";
export { default as ss } from "./simple-statistics.js";
