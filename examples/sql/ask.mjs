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

export function requireSetting(name) {
  if (process.env[name]) return process.env[name];
  console.error(`Set ${name}, or run this beside temporary servers: bash scripts/test-databases.sh node FILE`);
  process.exit(2);
}
