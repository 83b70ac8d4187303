// What the command and the drop-in for simple-statistics 8 need beyond the public API. It may change in any release.
export { orNull } from "./drop-in/or-null.js";
export { pooledT } from "./drop-in/pooled-t.js";
export { lineThrough } from "./pairs/line.js";
export { describeColumns } from "./summaries/describe.js";
export { selectRanks } from "./summaries/select.js";
export { countAtMost, rank } from "./summaries/sorted.js";
export { labelText, levelText } from "./text.js";
