// Edible or poisonous? 8,124 mushrooms, described by categories alone.
import { readCsv } from "ogive";
import { everyFifth, score } from "./score.mjs";

const { rows } = readCsv(new URL("../../datasets/mushroom.csv", import.meta.url));
score("class", everyFifth(rows));
