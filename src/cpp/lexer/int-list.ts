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
    const taken = allocate(this.length - start);
    for (let at = 0; at < taken.length; at++) taken[at] = this.items[start + at]!;
    this.length = start;
    return taken;
  }
}

const POOL_BYTES = 1 << 17;
let pool = new ArrayBuffer(POOL_BYTES);
let poolUsed = 0;

/** Small lists share a buffer, since each buffer of its own costs a system allocation and work for the collector. */
export function allocate(length: number): Int32Array {
  const bytes = length * 4;
  if (bytes <= 64 || bytes > POOL_BYTES / 8) return new Int32Array(length);
  if (poolUsed + bytes > POOL_BYTES) {
    pool = new ArrayBuffer(POOL_BYTES);
    poolUsed = 0;
  }
  poolUsed += bytes;
  return new Int32Array(pool, poolUsed - bytes, length);
}

export function resized<List extends Int32Array | Uint16Array | Uint8Array>(list: List, length: number): List {
  const larger = new (list.constructor as new (length: number) => List)(length);
  larger.set(list);
  return larger;
}
