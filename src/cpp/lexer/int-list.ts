/** A growing list of 32-bit integers. `items` is replaced when it grows. */
export class IntList {
  items: Int32Array;
  length = 0;

  constructor(capacity = 1024) {
    this.items = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = value;
  }

  /** Makes room for `count` more. */
  reserve(count: number): Int32Array {
    const needed = this.length + count;
    if (needed > this.items.length) this.items = resized(this.items, Math.max(needed, this.items.length * 2));
    return this.items;
  }

  /** Removes the items from `start` on, and returns them. */
  take(start = 0): Int32Array {
    const taken = this.items.slice(start, this.length);
    this.length = start;
    return taken;
  }
}

export function resized<List extends Int32Array | Uint16Array | Uint8Array>(list: List, length: number): List {
  const larger = new (list.constructor as new (length: number) => List)(length);
  larger.set(list);
  return larger;
}
