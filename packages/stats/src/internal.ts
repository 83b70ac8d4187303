// What the command needs beyond the public API. It may change in any release.
export { labelText, levelText } from "./text.js";
