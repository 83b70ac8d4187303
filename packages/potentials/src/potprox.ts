export { Buckingham } from "./forms/buckingham.js";
export { LennardJones } from "./forms/lennard-jones.js";
export { Morse } from "./forms/morse.js";
export { Rydberg } from "./forms/rydberg.js";
export { Varshni3 } from "./forms/varshni3.js";
