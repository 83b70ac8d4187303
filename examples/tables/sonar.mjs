// Rock or mine? 208 sonar echoes, each measured in 60 bands.
import { readCsv } from "ogive";
import { everyFifth, score } from "./score.mjs";

const { rows } = readCsv(new URL("../../datasets/sonar.csv", import.meta.url));
score("class", everyFifth(rows));
