export { potentialLoaders } from "./fit/fitted.js";
export { planTable } from "./lammps/table.js";
export { readConversion } from "./lammps/units.js";
