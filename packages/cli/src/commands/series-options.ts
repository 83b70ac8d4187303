import { Option } from "commander";
import { repeated } from "../frame/parsers.js";

/** The flags that say how a table is a series. */
export const seriesOptions = (): Option[] => [
  new Option("--time <NAME>", "the field that orders the rows (default: found)"),
  new Option("--no-time", "do not treat the table as a series"),
  new Option("--by <NAME>", "a field that tells the series apart; repeatable").argParser(repeated),
];
