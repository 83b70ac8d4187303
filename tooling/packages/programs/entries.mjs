// Every entry, by import and by require, gives the very same classes and functions.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as ogive from "ogive";
import * as agglo from "ogive/agglo";
import * as fussy from "ogive/fussy";
import * as objlearning from "ogive/objlearning";
import * as potprox from "ogive/potprox";
import * as ss from "ogive/simple-statistics";
import * as ss8 from "ogive/simple-statistics/v8";

const require = createRequire(import.meta.url);
const imported = { agglo, fussy, objlearning, potprox, "simple-statistics": ss, "simple-statistics/v8": ss8 };
const potentials = ["Buckingham", "LennardJones", "Morse", "Rydberg", "Varshni3"];
const alsoOnOgive = {
  fussy: ["Fussy"],
  agglo: ["agglo"],
  objlearning: ["runKClustering", "runLinearReg", "runLogisticReg"],
  potprox: potentials,
  "simple-statistics": [],
  "simple-statistics/v8": [],
};

assert.deepEqual({ ...ogive }, require("ogive"));
for (const [entry, names] of Object.entries(alsoOnOgive)) {
  const { default: whole, ...named } = imported[entry];
  const required = require(`ogive/${entry}`);
  assert.equal(whole, required, entry);
  for (const [name, value] of Object.entries(named)) assert.equal(value, required[name], name);
  for (const name of names) assert.ok(named[name] && named[name] === ogive[name], name);
}

assert.equal(require("ogive/fussy"), ogive.Fussy);
assert.equal(require("ogive/agglo"), ogive.agglo);
assert.deepEqual(Object.keys(require("ogive/potprox")).sort(), potentials);
assert.equal(require("ogive/simple-statistics").standard_deviation([2, 4, 4, 4, 5, 5, 7, 9]), 2);
assert.deepEqual(
  ss8.linearRegression([
    [0, 1],
    [2, 5],
  ]),
  { m: 2, b: 1 },
);
assert.ok(new ogive.Fussy() instanceof ogive.Guesser);
for (const name of ["Guesser", "Fussy", "Moments", ...potentials]) assert.equal(ogive[name].name, name);

ogive.setBackend("js");
assert.equal(require("ogive").backend(), "js");
console.log("done");
