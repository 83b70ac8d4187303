export type PairLinkage = "average" | "weighted" | "complete";

/** Items in groups, each named by its highest item. At first every item is alone. */
export class Groups {
  /** The items of each group. It is empty for a name that is not in use. */
  readonly members: number[][];
  readonly groupOf: Int32Array;
  /** How much each item counts in its group's mean distance from another. The shares of a group sum to 1. */
  readonly shares: Float64Array;

  constructor(
    count: number,
    readonly linkage: PairLinkage,
  ) {
    this.members = Array.from({ length: count }, (_, item) => [item]);
    this.groupOf = Int32Array.from(this.members.keys());
    this.shares = new Float64Array(count).fill(1);
  }

  names(): number[] {
    return [...this.members.keys()].filter((name) => this.members[name].length > 0);
  }

  merge(lower: number, higher: number): void {
    const members = this.members[higher];
    members.push(...this.members[lower].splice(0));
    for (const item of members) {
      this.groupOf[item] = higher;
      this.shares[item] = this.linkage === "weighted" ? this.shares[item] / 2 : 1 / members.length;
    }
  }
}
