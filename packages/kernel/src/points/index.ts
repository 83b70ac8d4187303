export { isPoint, type Point, readCoordinates } from "./coordinates.js";
export { type Points, type PointsOptions, readPoints } from "./read.js";
export { loadSpace, type PointSpace, projectPoint, restorePoint, saveSpace, type SavedSpace } from "./space.js";
