type Numbers = Int8Array | Uint8Array | Int32Array | Float64Array;

/** V8 keeps only the tiniest typed arrays in its heap. Any other costs much the same to make, whatever its size. */
const LEAST_ROOM = 128;

/** The array itself if it has the length, or else a copy with room to spare. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length, LEAST_ROOM));
  larger.set(array);
  return larger;
}

/** A growing list of 32-bit integers. */
export class IntList {
  items = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.items = withRoom(this.items, this.length + 1);
    this.items[this.length++] = item;
  }

  pop(): number {
    return this.items[--this.length];
  }

  /** Appends the number of items in `list`, and then those items. */
  pushCounted({ items, length }: IntList): void {
    this.items = withRoom(this.items, this.length + length + 1);
    const target = this.items;
    let end = this.length;
    target[end++] = length;
    for (let at = 0; at < length; at++) target[end++] = items[at];
    this.length = end;
  }
}
