import { makeRows } from "./tables.js";

export const SHOPS = { "HARBOUR GROCER": "food", "SUMMIT PETROL": "car", "WILLOW PHARMACY": "health" };
const names = Object.keys(SHOPS);

/** Payments whose kind follows from the words of the payee. No two payees are the same. */
export const payments = (count, first = 0) =>
  makeRows(count, ({ i }) => {
    const shop = names[(first + i) % 3];
    return { id: first + i, payee: `${shop} ${5000 + first + i}`, kind: SHOPS[shop] };
  });

/** Homes whose rent is a smooth function of the area and the district, with a little noise. */
export const homes = (count, seed = 1, first = 0) =>
  makeRows(
    count,
    ({ uniform, normal, i }) => {
      const [area, zone] = [30 + 100 * uniform(), Math.floor(4 * uniform())];
      const rent = Math.round(10 * area + 150 * zone + 20 * normal());
      const size = area + 5 * normal() > 80 ? "large" : "small";
      return { id: first + i, area, floor: 10 * uniform(), district: `district ${zone}`, rent, size };
    },
    seed,
  );
