const round = Math.fround;

/** exp(-x) for x >= 0, to the bit as assembly/shared/lanes.ts has it. */
export function decay(x: number): number {
  const power = round(Math.min(x, 60) * round(-1.442695));
  const whole = round(power + 12582912) - 12582912;
  const r = power - whole;
  let sum = round(round(r * round(0.00133336)) + round(0.00961813));
  sum = round(round(r * sum) + round(0.05550411));
  sum = round(round(r * sum) + round(0.2402265));
  sum = round(round(r * sum) + round(0.6931472));
  sum = round(round(r * sum) + 1);
  const third = Math.trunc(-whole / 3);
  return sum / (1 << third) / (1 << third) / (1 << (-whole - 2 * third));
}
