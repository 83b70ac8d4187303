/** Whether a value is a gap: `null`, `undefined`, `NaN` or `""`. Zero and `false` are values. */
export function isMissing(value: unknown): boolean {
  return value == null || value === "" || value !== value;
}
