export { isConstant } from "./constant.js";
export { isPoint, readCoordinates, readOddNumber } from "./coordinates.js";
export { interleave, notNumbers } from "./fields.js";
export { type Points, type PointsOptions, readPoints } from "./read.js";
export { checkSelection, readSelection, type Selection } from "./selection.js";
export { loadSpace, type PointSpace, projectPoint, restorePoint } from "./space.js";
export { standardize, unitFor } from "./standardize.js";
