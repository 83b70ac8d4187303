import { invalidOption } from "../base/options.js";

/** Draws uniformly from [0, 1), with 53 random bits. */
export type Random = () => number;

export const DEFAULT_SEED = 1;

export function checkSeed(caller: string, seed: unknown = DEFAULT_SEED): number {
  if (typeof seed === "number" && Number.isFinite(seed)) return seed;
  throw invalidOption(caller, "seed", "a finite number", seed);
}

/** Doty-Humphrey's small fast counting generator (sfc32), started from all 64 bits of the seed. */
export function createRandom(seed: number): Random {
  const bits = new DataView(new ArrayBuffer(8));
  bits.setFloat64(0, seed + 0);
  const state = Int32Array.of(0x9e3779b9, bits.getInt32(0), bits.getInt32(4), 1);
  const next = (): number => {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  };
  // Seeds that differ in one bit need a few rounds to drift apart.
  for (let round = 0; round < 16; round++) next();
  return () => ((next() >>> 5) * 67108864 + (next() >>> 6)) / 9007199254740992;
}

/** A standard normal draw, by the Box-Muller transform. */
export function randomNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}
