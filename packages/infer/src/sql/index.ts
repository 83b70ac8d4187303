export { SqlGuesser } from "./sql-guesser.js";
export type { SqlFilledCell, SqlFillOptions, SqlGuess, SqlGuesserOptions, SqlNeighbor, SqlQuery } from "./types.js";
