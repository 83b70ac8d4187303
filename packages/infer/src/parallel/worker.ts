// The program that each worker runs. The build bundles it into a string, so that it starts with no file to find.
import { backend, setBackend } from "@ogive/kernel";
import { builtinModule } from "@ogive/kernel/internal/base";
import { Column, Table } from "@ogive/kernel/internal/table";
import { guessRows } from "../fill/gaps.js";
import { isBlind } from "../fill/skill.js";
import { packLearning } from "../live/learning.js";
import { finish } from "../steps.js";
import { Store } from "../store.js";
import { type LearningTask, READY, type Setup, type Task } from "./messages.js";

const nodePort = builtinModule("node:worker_threads")?.parentPort;
const post = (message: unknown): void => (nodePort ?? globalThis).postMessage(message);

type Run = (task: Task | LearningTask) => unknown;

function start({ backend: wanted, settings, rules, detail, rowCount, columns }: Setup): Run {
  if (wanted === "js" && backend() !== "js") setBackend("js");
  const blank = new Table();
  blank.setRowCount("fillMissingAsync", rowCount);
  const table = blank.withColumns(columns.map((data) => Object.assign(new Column(data.path.join("."), [], 0), data)));
  const store = new Store(settings, table).recount();
  store.rules(undefined, rules);
  let current: string | undefined;
  return (task) => {
    const field = "learn" in task ? task.learn : task.field;
    if (current !== undefined && current !== field) store.forget(current);
    current = field;
    if (!("learn" in task)) return [guessRows(store, table, task, detail), task.isRated && isBlind(store, field)];
    finish(store.learn([field]));
    return packLearning(store.learning);
  };
}

let run: Run | undefined;

function receive(message: Setup | Task): void {
  if (run) post(run(message as Task));
  else run = start(message as Setup);
}

if (nodePort) nodePort.on("message", receive);
else globalThis.onmessage = ({ data }) => receive(data as Setup | Task);
post(READY);
