// A guesser of payments that outlives its process. Each edit is appended to a journal at once. The whole guesser is saved only
// when nobody is waiting: on opening and on closing.
import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Guesser, learnAsync, loadModel } from "ogive";

const OPTIONS = { key: "id", relearn: "manual", types: { payee: "text", amount: "number", category: "category" } };
/** Edits count at once, but a fresh learning is still a little better, and keeps the index of new rows short. */
const LEARN_EVERY = 1000;

/** Opens the payments in a folder. `firstRows` are for a folder that has none yet. */
export async function openPayments(folder, firstRows = []) {
  mkdirSync(folder, { recursive: true });
  const [saved, journal] = ["guesser.json", "edits.jsonl"].map((name) => join(folder, name));
  const guesser = existsSync(saved) ? loadModel(readFileSync(saved, "utf8")) : new Guesser(firstRows, OPTIONS);
  let learning;
  let edits = 0;

  const apply = ({ upsert, remove }) => (upsert ? guesser.upsert(upsert) : guesser.remove(remove));

  /** Learns in the background, unless that is under way. */
  function learn() {
    if (!learning) edits = 0;
    return (learning ??= learnAsync(guesser, { fields: ["category"] }).finally(() => (learning = undefined)));
  }

  /** With nothing changed since the last save, this only opens what was learned then. */
  async function learnAndSave() {
    await learning;
    await learn();
    writeFileSync(`${saved}.part`, JSON.stringify(guesser), { flush: true });
    renameSync(`${saved}.part`, saved);
    writeFileSync(journal, "");
  }

  function edit(change) {
    apply(change);
    appendFileSync(journal, `${JSON.stringify(change)}\n`);
    if (++edits >= LEARN_EVERY || guesser.isStale) learn().catch(console.error);
  }

  // A crash may have cut the last line short. That edit was never confirmed.
  const lines = existsSync(journal) ? readFileSync(journal, "utf8").split("\n").slice(0, -1) : [];
  for (const line of lines) apply(JSON.parse(line));
  await learnAndSave();
  return { guesser, edit, learn, close: learnAndSave, isLearning: () => learning !== undefined };
}
