// What the three examples share. Once connected, no engine differs from another.

export async function ask(penguins) {
  const guess = await penguins.guess("species", { flipper_length_mm: 221, body_mass_g: 5400 });
  console.log(`A big penguin is a ${guess.value} (${Math.round(guess.confidence * 100)}% sure). It is like:`);
  for (const { key, row } of guess.neighbors.slice(0, 3)) {
    console.log(`  number ${key}: ${row.flipper_length_mm} mm, ${row.body_mass_g} g`);
  }

  const unweighed = [
    { species: "Adelie", sex: "female", flipper_length_mm: 185 },
    { species: "Gentoo", sex: "male", flipper_length_mm: 225 },
  ];
  for (const row of await penguins.fill(unweighed, { fields: ["body_mass_g"] })) {
    console.log(`A ${row.sex} ${row.species} weighs about ${row.body_mass_g} g.`);
  }
}

/** The fields whose NULLs the examples fill, and write back. */
export const FIELDS = ["body_mass_g", "sex"];

/** A batch of cells as rows for a table of guesses, whose one column of values is text. */
export const toGuesses = (cells) => cells.map(({ key, field, value }) => ({ id: key, field, value: String(value) }));

/** Prints how many rows of a table lack one of those fields. */
export async function countGaps(query, table, when) {
  const [{ n }] = await query(`SELECT count(*) AS n FROM ${table} WHERE body_mass_g IS NULL OR sex IS NULL`, []);
  console.log(`${when}, ${n} penguins lack a weight or a sex.`);
}

export function requireSetting(name) {
  if (process.env[name]) return process.env[name];
  console.error(`Set ${name}, or run this beside temporary servers: bash scripts/test-databases.sh node FILE`);
  process.exit(2);
}
