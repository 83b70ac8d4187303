// Guesses a flat's rent as you type. The bundle holds the Guesser and nothing else of ogive.
import { Guesser } from "ogive";

const flats = new Guesser([
  { area: 28, district: "centre", rent: 900 },
  { area: 45, district: "centre", rent: 1300 },
  { area: 70, district: "centre", rent: 1900 },
  { area: 95, district: "centre", rent: 2500 },
  { area: 35, district: "suburb", rent: 600 },
  { area: 55, district: "suburb", rent: 850 },
  { area: 80, district: "suburb", rent: 1150 },
  { area: 110, district: "suburb", rent: 1500 },
]);

const form = document.querySelector("form");
const { area, district, rent } = form.elements;

function update() {
  const { value, interval } = flats.guess("rent", { area: area.valueAsNumber, district: district.value });
  rent.value = `About ${value} a month, and likely ${interval.map(Math.round).join(" to ")}.`;
}

form.addEventListener("input", update);
update();
