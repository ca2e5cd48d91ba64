/**
 * Hash-consing: equal terms and formulas are one object, so `===` compares them and maps can hold them as keys.
 *
 * There is no global table of expressions. Each is filed under its youngest part, so the expressions of a
 * problem are collected together with the problem's symbols. Where symbols last and expressions come and go, as in a
 * session, `loosenExpressions` lets those go that nothing else refers to.
 */

/**
 * A program may hold two copies of this package: the command bundles one, and a backend from a config imports its own.
 * Their expressions must be the same objects, so the first copy to load provides what has an identity.
 */
export function acrossCopies<T>(name: string, own: T): T {
  const global = globalThis as unknown as Record<symbol, T>;
  const key = Symbol.for(`@craigtab/syntax 1 ${name}`);
  global[key] ??= own;
  return global[key];
}

let nextId = 0;
const LONGEST_CHAIN = 8;

/** It outlives its expression until the next loosening. If it were large, collections would grow ever rarer. */
class Loose extends WeakRef<Filed> {
  owner = 0;
  next: Loose | undefined;
}

/** Chains of the expressions that are filed weakly, by a hash of their own hash and their owner. */
const loose = new Map<number, Loose>();

function unlink(key: number, link: Loose, before?: Loose): void {
  if (before) before.next = link.next;
  else if (link.next) loose.set(key, link.next);
  else loose.delete(key);
}

/** What terms, formulas and symbols have in common. */
abstract class Filed {
  /** Unique in this thread and larger than the ids of the parts. It differs between runs: hash by it, never sort. */
  readonly id: number = nextId++;
  #hash = 0;
  #next: Filed | undefined;
  #filed: Filed | Map<number, Filed> | undefined;

  /** The expression filed under `owner` that passes `matches`; one is made and filed if there is none. */
  static intern<T extends Filed>(owner: Filed, hash: number, matches: (known: T) => boolean, make: () => T): T {
    const filed = owner.#filed;
    const first = filed instanceof Map ? filed.get(hash) : filed;
    let length = 0;
    for (let known = first; known; known = known.#next, length++) {
      if (known.#hash === hash && matches(known as T)) return known as T;
    }
    const made = (loose.size > 0 && Filed.#revived(owner, hash, matches)) || make();
    made.#hash = hash;
    made.#next = first;
    if (filed instanceof Map) filed.set(hash, made);
    else owner.#filed = length < LONGEST_CHAIN ? made : Filed.#spread(made);
    return made;
  }

  /** Files weakly all that is filed below the roots. */
  static loosen(roots: Filed[]): void {
    for (const [key, first] of loose) {
      for (let link: Loose | undefined = first, before: Loose | undefined; link; link = link.next) {
        const entry = link.deref();
        if (!entry) unlink(key, link, before);
        else {
          if (entry.#filed) roots.push(entry);
          before = link;
        }
      }
    }
    for (let owner = roots.pop(); owner; owner = roots.pop()) {
      const filed = owner.#filed;
      owner.#filed = undefined;
      for (const first of filed instanceof Map ? filed.values() : [filed]) {
        for (let entry = first; entry; ) {
          const rest = entry.#next;
          entry.#next = undefined;
          const [key, link] = [hashOf(entry.#hash, [owner]), new Loose(entry)];
          link.owner = owner.id;
          link.next = loose.get(key);
          loose.set(key, link);
          roots.push(entry);
          entry = rest;
        }
      }
    }
  }

  /** How many expressions have been made, and about how many are filed weakly. */
  static counts(): readonly [made: number, loose: number] {
    return [nextId, loose.size];
  }

  static #revived<T extends Filed>(owner: Filed, hash: number, matches: (known: T) => boolean): T | undefined {
    const key = hashOf(hash, [owner]);
    for (let link = loose.get(key), before: Loose | undefined; link; before = link, link = link.next) {
      const entry = link.owner === owner.id ? link.deref() : undefined;
      if (!entry || entry.#hash !== hash || !matches(entry as T)) continue;
      unlink(key, link, before);
      return entry as T;
    }
    return undefined;
  }

  static #spread(chain: Filed): Map<number, Filed> {
    const table = new Map<number, Filed>();
    for (let entry: Filed | undefined = chain; entry; ) {
      const rest: Filed | undefined = entry.#next;
      entry.#next = table.get(entry.#hash);
      table.set(entry.#hash, entry);
      entry = rest;
    }
    return table;
  }
}

export const Interned: typeof Filed = acrossCopies('Interned', Filed);
export type Interned = Filed;

/** A hash that stays a small integer. */
export function hashOf(seed: number, parts: readonly Interned[]): number {
  let hash = seed;
  for (const part of parts) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + part.id;
  return hash & 0x3fffffff;
}

export function sameParts(these: readonly Interned[], those: readonly Interned[]): boolean {
  if (these.length !== those.length) return false;
  for (let at = 0; at < these.length; at++) if (these[at] !== those[at]) return false;
  return true;
}

const named = acrossCopies('named', new Map<string, WeakRef<Interned>>());
/** The size at which the names of collected symbols are next dropped. */
let nextSweep = 4096;

/** Symbols and variables have no parts, so they are kept by name for as long as something uses them. */
export function internNamed<T extends Interned>(key: string, make: () => T): T {
  const known = named.get(key)?.deref();
  if (known) return known as T;
  const made = make();
  named.set(key, new WeakRef(made));
  if (named.size >= nextSweep) {
    for (const [name, reference] of named) if (!reference.deref()) named.delete(name);
    nextSweep = 4096 + 3 * named.size;
  }
  return made;
}

/** Loosening takes time for each expression, so it waits for this many new ones. */
const EXPRESSIONS_PER_LOOSENING = 100_000;
let lastLoosening = 0;

/** From now on the expressions so far are collected once nothing refers to them. Equal ones stay one object. */
export function loosenExpressions(): void {
  // The class may be that of an older copy of the package, which cannot do this.
  const [made, kept] = Interned.counts?.() ?? [0, 0];
  if (made - lastLoosening < Math.max(EXPRESSIONS_PER_LOOSENING, kept / 8)) return;
  lastLoosening = made;
  Interned.loosen([...named.values()].flatMap((reference) => reference.deref() ?? []));
}
