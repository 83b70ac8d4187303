import type { FieldType } from "@ogive/infer";
import type { PackedColumn } from "../protocol.js";
import { checkView } from "../views/check.js";
import { clustersView } from "../views/clusters.js";
import { fillView } from "../views/fill.js";
import { importanceView } from "../views/importance.js";
import { potentialView } from "../views/potential.js";
import { regressionView } from "../views/regression.js";
import type { Advice } from "./advice.js";
import { html, show } from "./dom.js";
import { formatCount } from "./format.js";
import { JobBar } from "./job-bar.js";
import { noteList } from "./messages.js";
import { snapshot, sourceOf } from "./reading-form.js";
import type { Runner } from "./runner.js";
import { Table } from "./table.js";
import { createTabs } from "./tabs.js";
import { button, menu } from "./widgets.js";
import { Workbench } from "./workbench.js";

const SAMPLES = [
  { title: "Penguins", credit: "Gorman, Williams & Fraser 2014, Palmer Station LTER (CC0)" },
  { title: "Cars", credit: "Ramos & Donoho 1983, StatLib and UCI (CC BY 4.0)" },
  { title: "Wine", credit: "Forina et al., UCI (CC BY 4.0)" },
  { title: "Mushroom", credit: "Schlimmer 1987, UCI (CC BY 4.0)" },
  { title: "Letters", credit: "Frey & Slate 1991, UCI (CC BY 4.0)" },
  { title: "Hydrogen ion", credit: "total energies of H₂⁺, in bohr and hartree, computed for ogive", tab: "Potential" },
].map((sample) => {
  const name = `${sample.title.toLowerCase().replace(" ", "-")}.csv`;
  return { ...sample, name, file: new URL(`datasets/${name}`, location.href).href };
});

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const options = byId("reading") as HTMLDetailsElement;
const form = options.querySelector("form")!;
const picker = byId("file") as HTMLInputElement;
const reader = new JobBar();
const tabs = createTabs(byId("tabs"), byId("panels"), [
  ["Fill gaps", fillView],
  ["Check", checkView],
  ["What matters", importanceView],
  ["Regression", regressionView],
  ["Clusters", clustersView],
  ["Potential", potentialView],
]);

/** The table on screen, and a way to put its reading options back in the form. */
let shown: { workbench: Workbench; table: Table; restoreForm(): void } | undefined;
/** The file last asked for, even if it could not be read. The buttons in its error apply to it. */
let wanted: Workbench;

function present(workbench: Workbench, table: Table): void {
  shown?.table.reader.end();
  shown = { workbench, table, restoreForm: snapshot(form) };
  const { name, file } = workbench;
  const { notes, sheets } = table.reading;
  const sizes = [formatCount(table.rowCount, "row"), formatCount(table.columns.length, "column")];
  show(byId("about"), html("strong", {}, name), ` · ${sizes.join(" · ")} · ${formatCount(table.gapCount, "gap")}`);
  show(byId("notes"), noteList(notes));
  const sample = SAMPLES.find((candidate) => candidate.file === file);
  show(byId("credit"), sample && `Sample data: ${sample.credit}.`);
  chips.forEach((chip, i) => chip.setAttribute("aria-pressed", String(SAMPLES[i] === sample)));
  const sheet = menu("Sheet", sheets, sheets[0], () => {
    if (!open(name, file, sheet.control.value)) sheet.control.value = sheets[0];
  });
  show(byId("sheets"), sheets.length > 1 && sheet.element);
  tabs.showTable(table, workbench);
}

function read(workbench: Workbench): void {
  wanted = workbench;
  let columns: PackedColumn[];
  let runner: Runner;
  reader.run({
    ...{ label: `Reading ${workbench.name}`, source: sourceOf(workbench, form), task: "read", input: undefined },
    onStart: () => (columns = []),
    onPart: ({ column }) => column && columns.push(column),
    keep: (kept) => (runner = kept),
    onDone: (reading) => present(workbench, new Table(runner, reading, columns)),
    onError: () => explainFailure(workbench),
  });
}

/** After a file that cannot be read, the options belong to the table on screen again, unless the user asks otherwise. */
function explainFailure(workbench: Workbench): void {
  const problem = reader.element.firstElementChild!;
  problem.prepend(html("strong", {}, `${workbench.name} could not be read.`), " ");
  if (!shown || shown.workbench === workbench) return void (options.open = true);
  const restoreAttempt = snapshot(form);
  shown.restoreForm();
  wanted = shown.workbench;
  const takeUp = (): void => {
    restoreAttempt();
    wanted = workbench;
  };
  problem.addEventListener("advice", takeUp);
  const adjust = (): void => {
    takeUp();
    options.open = true;
    form.querySelector("select")!.focus();
  };
  problem.append(" ", button("Set its reading options", adjust, { class: "advice" }));
}

/** `file` is a File, or the address of a sample. It gives false if the user would rather keep their edits. */
function open(name: string, file: Blob | string, sheet?: string): boolean {
  const warning = `Your edits to ${shown?.workbench.name} have not been downloaded. Open another table, and lose them?`;
  if (shown?.workbench.decisions.hasUnsaved && !confirm(warning)) return false;
  const workbench: Workbench = new Workbench(name, file, () => reread(workbench), sheet);
  form.reset();
  read(workbench);
  return true;
}

function reread(workbench: Workbench): void {
  if (workbench !== wanted) shown?.restoreForm();
  read(workbench);
}

/** Makes the setting that a message suggests: for a column, in the open tab, or among the reading options. */
function follow({ flag, column, value }: Advice, place: Element): void {
  const workbench = reader.element.contains(place) ? wanted : shown!.workbench;
  if (column !== undefined) {
    if (flag === "also-missing") workbench.markers.set(column, [...(workbench.markers.get(column) ?? []), value]);
    else workbench.columns.set(column, value === "boolean" ? "category" : (value as FieldType));
    return workbench.reread();
  }
  const selector = `[name="${flag}"]`;
  const inTab = place.closest("[role=tabpanel]")?.querySelector<HTMLInputElement>(selector);
  const control = inTab ?? form.querySelector<HTMLInputElement>(selector)!;
  if (!inTab && workbench !== wanted) shown!.restoreForm();
  if (control.type === "checkbox") control.checked = true;
  else control.value = value;
  if (inTab) inTab.dispatchEvent(new Event("change"));
  else {
    options.open = true;
    read(workbench);
  }
  control.focus();
}

const chips = SAMPLES.map(({ title, name, file, tab }) =>
  button(title, () => open(name, file) && tab && tabs.open(tab), { class: "chip" }),
);

byId("open").addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  const [file] = picker.files ?? [];
  if (file) open(file.name, file);
  // Otherwise the same file could not be chosen again after an edit.
  picker.value = "";
});
form.addEventListener("change", () => read(wanted));
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("advice", (event) => follow((event as CustomEvent<Advice>).detail, event.target as Element));
addEventListener("beforeunload", (event) => {
  if (shown?.workbench.decisions.hasUnsaved) event.preventDefault();
});

addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  const [file] = event.dataTransfer?.files ?? [];
  if (!file) return;
  event.preventDefault();
  open(file.name, file);
});

show(byId("samples"), chips);
show(byId("reader"), reader.element);
chips[0].click();
