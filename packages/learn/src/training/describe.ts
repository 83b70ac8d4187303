import { escapeControls, formatCount } from "@ogive/kernel/internal/text";

const MOST_ITEMS = 8;

/** The first few of some names or figures, for a model's printed form. */
export function listBriefly(items: readonly unknown[]): string {
  const more = items.length > MOST_ITEMS ? ` and ${items.length - MOST_ITEMS} more` : "";
  return escapeControls(items.slice(0, MOST_ITEMS).join(", ")) + more;
}

/** A model's printed form: what it is, and then one line for each fact. */
export function describeModel(
  title: string,
  { rowsUsed, features }: { rowsUsed: number; features?: readonly string[] | null },
  facts: Readonly<Record<string, string>>,
): string {
  const lines = Object.entries({ ...(features && { features: listBriefly(features) || "none" }), ...facts });
  return [
    `${escapeControls(title)}, on ${formatCount(rowsUsed, "row")}`,
    ...lines.map(([name, text]) => `  ${name}: ${text}`),
  ].join("\n");
}
