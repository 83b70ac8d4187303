import { type Advice, splitAdvice } from "./advice.js";
import { type Content, html } from "./dom.js";
import { button } from "./widgets.js";

/** A note or an error. Each of its buttons sends an "advice" event up the page. */
export function message(text: string): Content {
  return splitAdvice(text).map((piece) => {
    if (typeof piece === "string") return piece.replace(/\n {6}/g, " ").replace(/ {2,}/g, " ");
    const follow = (): boolean =>
      made.dispatchEvent(new CustomEvent<Advice>("advice", { bubbles: true, detail: piece }));
    const made = button(piece.label, follow, { class: "advice" });
    return made;
  });
}

export function noteList(notes: readonly string[], kind: "notes" | "notes warnings" = "notes"): Content {
  // The command indents the lines that belong to the one before.
  const items = notes.map((note) => html("li", { class: note.startsWith(" ") && "inner" }, message(note)));
  return notes.length > 0 && html("ul", { class: kind, "aria-label": "Notes" }, items);
}
