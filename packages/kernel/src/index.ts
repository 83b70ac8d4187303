export { type ErrorCode, isOgiveError } from "./base/errors.js";
export type { FieldName } from "./table/field-name.js";
export { type Backend, backend, setBackend } from "./wasm/backend.js";
