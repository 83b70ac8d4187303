export { SqlGuesser } from "./sql-guesser.js";
export type {
  SqlFillAllOptions,
  SqlFilledCell,
  SqlFillOptions,
  SqlKeyedCell,
  SqlGuess,
  SqlGuesserOptions,
  SqlNeighbor,
  SqlQuery,
} from "./types.js";
