import type { Census } from "@ogive/kernel/internal/profile";

export { type Census, emptyCensus, extendCensus } from "@ogive/kernel/internal/profile";

/** With more labels than this, a new one is nothing out of the ordinary. */
const MAX_NOTABLE_LABELS = 30;

/** Whether a column has gained something that a model learned `before` would be blind to. It can happen only so often. */
export function hasNovelty(before: Census, now: Census): boolean {
  // Text that spells a date, or a number among numbers, is one more value and no new label.
  const spelled = now.dateTexts + now.dates + (now.numbers > 0 ? now.numerals + now.numbers : 0);
  const isNewLabel = now.labels > before.labels && before.labels < MAX_NOTABLE_LABELS && spelled < now.count;
  return isNewLabel || now.max - now.min > 2 * (before.max - before.min);
}
