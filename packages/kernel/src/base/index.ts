export { rangeError, show, typeError, withCode } from "./errors.js";
export { readBounds } from "./bounds.js";
export { isMissing } from "./missing.js";
export { editDistance, suggestName, unknownField } from "./names.js";
export { checkChoice, checkInteger, checkLevel, checkNames, checkOptions, invalidOption } from "./options.js";
export { getOwn, setOwn } from "./own.js";
export { builtinModule, nextTurn } from "./platform.js";
export { printable, roundedText } from "./printable.js";
