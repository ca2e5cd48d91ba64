/** Adds a number to a hash. */
export function mix(hash: number, item: number): number {
  const product = Math.imul(hash ^ item, 0x9e3779b1);
  return product ^ (product >>> 15);
}
