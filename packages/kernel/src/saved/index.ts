export { type Loader, type Loaders, openSaved, SavedReader } from "./reader.js";
