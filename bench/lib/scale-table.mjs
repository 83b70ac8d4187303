// Ten numbers and two categories, with 5% of the cells empty when written.
import { appendFileSync, writeFileSync } from "node:fs";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";

const random = createRandom(1);
const normal = () => randomNormal(random);

/** Five hidden causes, seen through curved and noisy readings. */
export function makeRow() {
  const causes = Array.from({ length: 5 }, normal);
  const row = {};
  for (let j = 0; j < 10; j++) {
    const [a, b, c] = [causes[j % 5], causes[(j + 1 + (j >> 2)) % 5], causes[(j + 4) % 5]];
    row[`x${j}`] = Number((a + Math.sin(2 * b) + 0.5 * (j % 2) * b * c + 0.2 * normal()).toFixed(3));
  }
  row.side = causes[0] * causes[1] + 0.2 * normal() > 0 ? "same" : "opposite";
  row.band = "abcde"[Math.min(4, Math.floor(Math.hypot(causes[2], causes[3]) * 1.7))];
  return row;
}

export function writeTable(path, count) {
  writeFileSync(path, `${Object.keys(makeRow())}\n`);
  for (let done = 0; done < count; done += 10_000) {
    const lines = Array.from({ length: 10_000 }, () =>
      Object.values(makeRow()).map((cell) => (random() < 0.05 ? "" : cell)),
    );
    appendFileSync(path, `${lines.join("\n")}\n`);
  }
}
