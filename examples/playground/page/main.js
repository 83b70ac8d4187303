import { clustersView } from "../views/clusters.js";
import { fillView } from "../views/fill.js";
import { importanceView } from "../views/importance.js";
import { potentialView } from "../views/potential.js";
import { regressionView } from "../views/regression.js";
import { html, show } from "./dom.js";
import { formatCount } from "./format.js";
import { JobBar } from "./job.js";
import { Table } from "./table.js";
import { createTabs } from "./tabs.js";
import { plainWords } from "./wording.js";

const SAMPLES = [
  ["Penguins", "Gorman, Williams & Fraser 2014, Palmer Station LTER (CC0)"],
  ["Cars", "Ramos & Donoho 1983, StatLib and UCI (CC BY 4.0)"],
  ["Wine", "Forina et al., UCI (CC BY 4.0)"],
  ["Mushroom", "Schlimmer 1987, UCI (CC BY 4.0)"],
  ["Letters", "Frey & Slate 1991, UCI (CC BY 4.0)"],
];

const byId = (id) => document.getElementById(id);
const form = byId("reading").querySelector("form");
const reader = new JobBar();
const tabs = createTabs(byId("tabs"), byId("panels"), [
  ["Fill gaps", fillView],
  ["What matters", importanceView],
  ["Regression", regressionView],
  ["Clusters", clustersView],
  ["Potential", potentialView],
]);

/** The file last asked for, even if it could not be read: the reading options apply to it. */
let wanted;

function readingOptions() {
  const parsers = {
    header: (text) => text === "true",
    skip: Number,
    mergeCase: Boolean,
    footer: () => false,
    columns: (name) => ({ [name]: "text" }),
  };
  const given = [...new FormData(form)].filter(([, text]) => text !== "");
  return Object.fromEntries(given.map(([name, text]) => [name, (parsers[name] ?? String)(text)]));
}

function read() {
  const { name, file, credit } = wanted;
  const source = { name, file, options: readingOptions() };
  reader.run({
    label: `Reading ${name}`,
    task: "read",
    input: { source },
    onError() {
      reader.element.firstChild.prepend(html("strong", {}, `${name} could not be read.`), " ");
      byId("reading").open = true;
    },
    onDone(result) {
      const table = new Table(source, result);
      const sizes = [formatCount(table.rowCount, "row"), formatCount(table.columns.length, "column")];
      show(byId("about"), html("strong", {}, name), ` · ${sizes.join(" · ")} · ${formatCount(table.gapCount, "gap")}`);
      show(
        byId("notes"),
        result.notes.map((note) => html("li", {}, plainWords(note))),
      );
      show(byId("credit"), credit && `Sample data: ${credit}.`);
      samples.forEach((button, i) => button.setAttribute("aria-pressed", SAMPLES[i][1] === credit));
      tabs.showTable(table);
    },
  });
}

/** `file` is a File, or the address of a sample. */
function open(name, file, credit) {
  wanted = { name, file, credit };
  form.reset();
  read();
}

const samples = SAMPLES.map(([title, credit]) => {
  const name = `${title.toLowerCase()}.csv`;
  const onclick = () => open(name, new URL(`datasets/${name}`, location).href, credit);
  return html("button", { type: "button", class: "chip", onclick }, title);
});

byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", ({ target }) => {
  if (target.files.length > 0) open(target.files[0].name, target.files[0]);
  // Otherwise the same file could not be chosen again after an edit.
  target.value = "";
});
form.addEventListener("change", read);
form.addEventListener("submit", (event) => event.preventDefault());

addEventListener("dragover", (event) => {
  if (!event.dataTransfer.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  open(file.name, file);
});

show(byId("samples"), samples);
show(byId("reader"), reader.element);
samples[0].click();
