import { show } from "@ogive/kernel/internal/base";

/** Takes each remark on what was assumed, left out or doubtful. The command prints them, and the playground lists them. */
export type Note = (text: string) => void;

export function noteNames(note: Note, what: string, names: readonly string[]): void {
  const more = names.length > 8 ? ` and ${names.length - 8} more` : "";
  if (names.length > 0) note(`${what}: ${names.slice(0, 8).map(show).join(", ")}${more}.`);
}
