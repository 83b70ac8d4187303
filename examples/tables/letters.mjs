// Which capital letter? 20,000 distorted glyphs, each summed up in 16 numbers.
import { readCsv } from "ogive";
import { score } from "./score.mjs";

const { rows } = readCsv(new URL("../../datasets/letters.csv", import.meta.url));
score("letter", { training: rows.slice(0, 16000), testing: rows.slice(16000) });
