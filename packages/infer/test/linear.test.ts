import { setBackend } from "@ogive/kernel";
import { createRandom, randomNormal } from "@ogive/kernel/internal/random";
import { readTable } from "@ogive/kernel/internal/table";
import { afterEach, expect, test } from "vitest";
import { TrainingSet } from "../src/ensemble/training-set.js";
import { Guesser } from "../src/index.js";
import { Query } from "../src/learners/learner.js";
import { stepClass, stepNumber } from "../src/learners/linear/descent.js";
import { linear } from "../src/learners/linear/linear.js";
import { SCORE_UNIT, Weights } from "../src/learners/linear/weights.js";
import { Outcome } from "../src/schema/outcome.js";
import { finish } from "../src/steps.js";
import { readSettings } from "../src/settings.js";
import { Store } from "../src/store.js";

afterEach(() => setBackend("wasm-simd"));

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Each label has three words of its own, and a text has two of them among four fillers. So none need be missed. */
function language(labelCount) {
  const random = createRandom(5);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const word = () => times(7, () => pick("abcdefghijklmnopqrstuvwxyz")).join("");
  const [fillers, topics] = [times(200, word), times(labelCount, () => times(3, word))];
  const filler = () => `${pick(fillers)} ${pick(fillers)}`;
  const say = (k) => ({ text: `${filler()} ${pick(topics[k])} ${filler()} ${pick(topics[k])}`, y: `label ${k}` });
  return { random, pick, filler, topics, say, rows: (count) => times(count, (i) => say(i % labelCount)) };
}

/** The linear learner alone, for the field `y`. With a `state`, it is opened and not fitted. */
function learn(rows, state) {
  const store = new Store(readSettings("test", {})).insert("test", rows);
  const { encoding, fields } = store.snapshot("y");
  const outcome = new Outcome(fields.get("y")).absorb(rows.length);
  const places = Int32Array.from(encoding.features.keys()).filter((f) => encoding.features[f].field.name !== "y");
  const data = finish(
    TrainingSet.draw(encoding, { places, outcome, isNumber: typeof rows[0].y === "number" }, createRandom(1)),
  );
  state ??= finish(linear.fit(data, createRandom(1)));
  const model = state && linear.open(state, data);
  function answer(query) {
    const found = [];
    model.predict(query, {
      chance: (_, level, chance) => found.push([outcome.levels.cell(level), chance]),
      number: (_, value) => found.push([data.target.restore(value), 1]),
    });
    return found.sort((a, b) => b[1] - a[1]);
  }
  function ask(row) {
    const table = readTable("test", [{ ...row, y: null }]);
    return answer(new Query(table, 0, data.read(table, 0), data.completion));
  }
  function append(more) {
    store.table.append("test", more);
    encoding.absorb();
    model.absorb(store.table.rowCount);
  }
  const accuracy = (tested) => mean(tested.map((row) => +(ask(row)[0][0] === row.y)));
  return { data, state, model, answer, ask, append, accuracy };
}

/** Visits two examples in turn. Each has one token of its own, and they share `shared` of a third. */
function solve(truths, shared, step) {
  const weights = new Weights(2, 3, 1);
  const examples = truths.map((truth, i) => ({
    entries: Int32Array.of(((100 * i) << 8) | 255, (900 << 8) | (255 * shared)),
    square: 1 + shared ** 2,
    truth,
  }));
  const duals = [[], []];
  for (let turn = 0; turn < 40; turn++) duals[turn % 2] = step(weights, examples[turn % 2], duals[turn % 2]);
  return examples.map(({ entries }) => [...weights.score(entries, 3).subarray(0, 3)].map((sum) => sum / SCORE_UNIT));
}

test("steps on numbers reach the ridge solution", () => {
  // K = [[2, 1], [1, 2]] and y = (2, -1), so K (K + I)⁻¹ y = (9/8, -3/8). Coefficients are kept to 1/64.
  const scores = solve([[2], [-1]], 1, stepNumber);
  expect(Math.abs(scores[0][0] - 9 / 8)).toBeLessThan(3 / 64);
  expect(Math.abs(scores[1][0] + 3 / 8)).toBeLessThan(3 / 64);
});

test("steps on classes reach the optimum of the squared hinge", () => {
  // A lone example has weights (2b, -b, -b), and 6b²/2 + 2 (1 - 3b)² / (2 · 0.8) is least at b = 1 / 3.8.
  const [scores] = solve([0, 1], 0, (weights, example, before) => stepClass(weights, example, before, 3, 7));
  [2, -1, -1].forEach((factor, k) => expect(Math.abs(scores[k] - factor / 3.8)).toBeLessThan(1 / 64));
});

test("it tells 300 labels apart from eight rows each, and forgives misspellings", () => {
  const { rows, topics, filler } = language(300);
  const { accuracy } = learn(rows(2400));
  expect(accuracy(rows(600))).toBeGreaterThan(0.97);
  const misspelt = topics.map(([a, b], k) => ({ text: `${a}s ${filler()} ${b.slice(1)}`, y: `label ${k}` }));
  expect(accuracy(misspelt)).toBeGreaterThan(0.9);
});

test("its chances are as sure as the labels allow, and unknown words make it unsure", () => {
  const { say, random, filler } = language(4);
  // A quarter of the labels are drawn at random, so the best accuracy is 0.75 + 0.25 / 4.
  const noisy = (i) => ({ ...say(i % 4), ...(random() < 0.25 && { y: `label ${Math.floor(4 * random())}` }) });
  const { ask, accuracy } = learn(times(2000, noisy));
  const tested = times(1000, noisy);
  expect(accuracy(tested)).toBeGreaterThan(0.8125 - 0.05);
  expect(Math.abs(mean(tested.map((row) => ask(row)[0][1])) - accuracy(tested))).toBeLessThan(0.06);
  expect(mean(times(50, () => ask({ text: `${filler()} 111 222 333 444` })[0][1]))).toBeLessThan(0.55);
});

test("it adds up the effects of list items, a category and a number, and does without those that are unknown", () => {
  const random = createRandom(2);
  const effects = times(30, () => randomNormal(random));
  const make = () => {
    const items = [...new Set(times(3, () => Math.floor(30 * random())))];
    const [size, isBig] = [randomNormal(random), random() < 0.5];
    const y = items.reduce((sum, item) => sum + effects[item], size + (isBig ? 1 : -1));
    return { items: items.map((item) => `item ${item}`), size, kind: isBig ? "big" : "small", y };
  };
  const { ask } = learn(times(1500, make));
  const tested = times(300, make);
  const error = (known) => mean(tested.map((row) => (ask(known(row))[0][0] - row.y) ** 2));
  // The items, the number and the category bring variances of about 3, 1 and 1.
  expect(error((row) => row)).toBeLessThan(0.25);
  expect(error(({ items }) => ({ items }))).toBeLessThan(2.6);
});

test("it stands aside where words say nothing, but takes on many labels that categories tell", () => {
  const { filler, random } = language(1);
  expect(learn(times(1000, () => ({ text: `${filler()} ${filler()}`, y: random() }))).state).toBeUndefined();
  const street = (towns) => (i) => ({
    street: `s${i % 120}`,
    door: `d${Math.floor(9 * random())}`,
    y: `t${i % towns}`,
  });
  expect(learn(times(1200, street(30))).state).toBeUndefined();
  expect(learn(times(1200, street(60))).accuracy(times(120, street(60)))).toBe(1);
});

test("a fold's fit knows nothing of the rows that it holds out", () => {
  const { rows, random } = language(2);
  // The words tell the first half of a label, and the second half is a coin's toss.
  const { data, answer } = learn(rows(800).map((row) => ({ ...row, y: `${row.y} ${random() < 0.5}` })));
  const isRight = (query) => +(answer(query)[0][0] === data.outcome.field.column.get(query.row));
  expect(Math.abs(mean(data.heldOut.map(isRight)) - 0.5)).toBeLessThan(0.07);
  expect(mean(data.heldOut.map((query) => isRight(Object.assign(query, { fold: -1 }))))).toBeGreaterThan(0.9);
});

test("its state is small, and answers exactly the same when opened again or fitted on the other back end", () => {
  const { rows } = language(50);
  const [stored, tested] = [rows(500), rows(50)];
  const { state, ask, answer, data } = learn(stored);
  const arrays = [state.final, ...state.folds].flatMap(Object.values);
  expect(arrays.reduce((sum, { byteLength }) => sum + byteLength, 0)).toBeLessThan(100_000);
  const opened = learn(stored, structuredClone(state));
  expect(tested.map(opened.ask)).toEqual(tested.map(ask));
  expect(opened.data.heldOut.map(opened.answer)).toEqual(data.heldOut.map(answer));
  setBackend("js");
  expect(learn(stored).state).toEqual(state);
});

test("appended rows teach new words and labels at once, however they are batched", () => {
  const { say, rows } = language(21);
  const [stored, added] = [times(400, (i) => say(i % 20)), [...times(8, () => say(20)), { text: "a gap" }]];
  const [together, singly] = [learn(stored), learn(stored)];
  const tested = rows(210);
  together.append(added);
  for (const row of added) {
    singly.append([row]);
    singly.ask(tested[20]);
  }
  expect(together.accuracy(times(40, () => say(20)))).toBeGreaterThan(0.9);
  expect(together.accuracy(tested)).toBeGreaterThan(0.97);
  expect(tested.map(singly.ask)).toEqual(tested.map(together.ask));
});

test("a forgotten row no longer counts, whether it was fitted or appended", () => {
  const odd = (text) => ({ text, y: "label 3" });
  const { ask, append, model } = learn([odd("1234 5678"), ...language(10).rows(300)]);
  append([odd("9090 9900")]);
  const chance = (text) => new Map(ask({ text })).get("label 3");
  expect(Math.min(chance("1234 5678"), chance("9090 9900"))).toBeGreaterThan(0.8);
  for (const row of [0, 301, 301]) model.forget(row);
  expect(Math.abs(chance("1234 5678") - 0.1)).toBeLessThan(0.05);
  expect(Math.abs(chance("9090 9900") - 0.1)).toBeLessThan(0.05);
});

test("a guesser counts five rows of a new payee at once", () => {
  const { pick, random } = language(1);
  const payment = ([shop, kind]) => ({
    payee: `${pick(["DEBIT", "WEB"])} ${shop} ${Math.floor(1e4 * random())}`,
    kind,
  });
  const shops = Object.entries({ "MILL BAKERY": "food", "COAST RAIL": "travel", "ELM DENTAL": "health" });
  const guesser = new Guesser(times(600, () => payment(pick(shops))));
  const florist = ["PETALS", "gifts"];
  const ask = () => guesser.guess("kind", { payee: payment(florist).payee }).value;
  expect(ask()).not.toBe("gifts");
  guesser.insert(times(5, () => payment(florist)));
  expect(times(20, ask)).toEqual(times(20, () => "gifts"));
});
