const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** Quoted text is matched too, and then passed over, since it is the user's own. */
const TO_REWORD = new RegExp(String.raw`${QUOTED}|\brow (\d+)|\b(\w+): (${QUOTED}|true|false|\d+)`, "g");

/** A reading option as its control shows it, such as “Separator: semicolon”. */
function asControl(name, json) {
  const control = document.forms[0].elements.namedItem(name);
  if (!control) return undefined;
  const label = [...control.labels[0].childNodes].find((node) => node.nodeValue?.trim()).nodeValue.trim();
  if (control.type === "checkbox") return `the reading option “${label}”`;
  const value = json.replace(/^"(.*)"$/, "$1");
  const option = [...(control.options ?? [])].find((candidate) => candidate.value === value);
  return `the reading option “${label}: ${option?.text ?? value}”`;
}

/** A library's message for this page: no function's name, controls for options, and rows counted from 1. */
export function plainWords(message) {
  return message
    .replace(/^[\w.]+: /, "")
    .replace(/set the field in types: .*/, "enter it as the reading option “Gap marker”.")
    .replace(/Read it in batches with streamCsv\./, "The command “ogive fill” takes larger files.")
    .replace(TO_REWORD, (match, row, name, value) => {
      if (row) return `row ${Number(row) + 1}`;
      return (name && asControl(name, value)) ?? match;
    })
    .replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());
}
