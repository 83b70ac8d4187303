export { potentialLoaders } from "./fit/fitted.js";
