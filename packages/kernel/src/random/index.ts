export { checkSeed, createRandom, DEFAULT_SEED, type Random, randomNormal } from "./generator.js";
export { sampleIndexes, shuffleInPlace } from "./sampling.js";
