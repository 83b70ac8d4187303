export { learnLoaders } from "./load.js";
