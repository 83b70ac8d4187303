import { printable } from "@ogive/kernel/internal/base";
import { type Loaders, openSaved, type SavedReader } from "@ogive/kernel/internal/saved";
import { formatParameters } from "@ogive/kernel/internal/text";
import { FORMS, type Potential, POTENTIAL_TYPES } from "../forms/registry.js";
import type { PotentialFit, PotentialParameter } from "./types.js";

type Figures = Omit<PotentialFit, "type" | "potential" | "predict" | "toJSON">;

function describe(fit: PotentialFit): string {
  const { type, ...parameters } = fit.potential.toJSON();
  const isFitted = "asymptote" in fit.standardErrors;
  return formatParameters(
    `${type} potential`,
    isFitted ? { ...parameters, asymptote: fit.asymptote } : parameters,
    fit,
  );
}

export function fittedPotential(potential: Potential, figures: Figures): PotentialFit {
  const fit: PotentialFit = {
    type: potential.toJSON().type,
    potential,
    ...figures,
    predict: (point) => potential.at(typeof point === "number" ? point : point?.r) + figures.asymptote,
    toJSON: () => ({ type: "potential", version: 1, potential: potential.toJSON(), ...figures }),
  };
  return printable(fit, describe);
}

function loadFit(saved: SavedReader): PotentialFit {
  const described = saved.at("potential");
  const { form, Class } = FORMS[described.at("type").choice(POTENTIAL_TYPES)];
  const names = form.names as readonly PotentialParameter<PotentialFit["type"]>[];
  const parameters = Object.fromEntries(names.map((name) => [name, described.at(name).number()]));
  let potential: Potential;
  try {
    potential = new Class(parameters);
  } catch {
    throw described.damaged(`parameters that ${form.type} allows`);
  }
  const number = (item: SavedReader): number => item.number();
  const errors = saved.at("standardErrors");
  const fitted = errors.at("asymptote").value === undefined ? names : [...names, "asymptote" as const];
  return fittedPotential(potential, {
    asymptote: saved.at("asymptote").number(),
    standardErrors: Object.fromEntries(fitted.map((name) => [name, errors.at(name).optional(number)])),
    undetermined: saved.at("undetermined").list((item) => item.choice(fitted)),
    atBounds: saved.at("atBounds").list((item) => item.choice(names)),
    rss: saved.at("rss").number(),
    rSquared: saved.at("rSquared").optional(number),
    aicc: saved.at("aicc").optional(number),
    converged: saved.at("converged").boolean(),
    iterations: saved.at("iterations").integer(0),
    rowsUsed: saved.at("rowsUsed").integer(1),
    rowsDropped: saved.at("rowsDropped").integer(0),
  });
}

export const potentialLoaders: Loaders<PotentialFit> = { potential: { version: 1, load: loadFit } };

/** Restores the result of `fitPotential` from what its `toJSON` gave, or from that as JSON text. */
export function loadModel(json: unknown): PotentialFit {
  return openSaved(json, potentialLoaders);
}
