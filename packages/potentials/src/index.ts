export { comparePotentials, fitPotential } from "./fit/fit-potential.js";
export { loadModel } from "./fit/fitted.js";
export type { PotentialConvergenceSettings } from "./fit/from.js";
export type {
  ComparePotentialsOptions,
  FitPotentialOptions,
  PartialEnergyPoint,
  PotentialFit,
  PotentialParameter,
  SavedPotentialFit,
} from "./fit/types.js";
export type { Potential, PotentialsByType, PotentialType } from "./forms/registry.js";
export type { Tabulable } from "./lammps/range.js";
export { type LammpsTableOptions, toLammpsTable } from "./lammps/table.js";
export type { EnergyUnit, LengthUnit } from "./lammps/units.js";
export { Buckingham, LennardJones, Morse, Rydberg, Varshni3 } from "./potprox.js";
export type { EnergyPoint, PotentialRange } from "./types.js";
