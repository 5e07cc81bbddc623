/** A growing list of 32-bit integers. Hot loops read `items` directly, and must read it again after a push. */
export class IntList {
  items = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  /** Makes room for so many more items. */
  reserve(count: number): void {
    if (this.length + count > this.items.length) this.items = widened(this.items, 3 * this.length + count);
  }
}

/** A copy with zeros up to the length. */
export function widened(items: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const wider = new Int32Array(length);
  wider.set(items);
  return wider;
}
