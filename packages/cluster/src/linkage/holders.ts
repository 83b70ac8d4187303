/** A list of clusters with the start of each one's row, in kernel memory and in the order added. */
export class Holders {
  length = 0;

  constructor(
    readonly clusters: Int32Array,
    readonly starts: Int32Array,
  ) {}

  add(cluster: number, start: number): void {
    this.clusters[this.length] = cluster;
    this.starts[this.length++] = start;
  }

  remove(cluster: number): void {
    const at = this.clusters.lastIndexOf(cluster, this.length - 1);
    this.clusters.copyWithin(at, at + 1, this.length);
    this.starts.copyWithin(at, at + 1, this.length--);
  }

  /** The first position whose cluster has a key above `limit`, where the keys ascend. */
  firstAbove(keys: Int32Array, limit: number): number {
    let [low, high] = [0, this.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (keys[this.clusters[middle]] > limit) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
