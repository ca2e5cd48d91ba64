import { type Atom, atomOf, equalitySymbol, fold, type Term } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import type { GroundBank, Node } from '../ground-bank.ts';

/** A variable, a ground term, or another term or atom of a rule. Its value is kept in the *slot* with its number. */
export interface Part {
  readonly kind: 'variable' | 'ground' | 'term' | 'atom' | 'equation';
  readonly slot: number;
  readonly args: readonly number[];
  /** The slots of the variables in it. */
  readonly variables: readonly number[];
}

/** What is left of a rule without its symbols. The rules of a large problem have few shapes, and share them. */
export interface Shape {
  /** Each after its arguments. */
  readonly parts: readonly Part[];
  readonly variables: readonly number[];
  readonly literals: readonly { readonly slot: number; readonly isHead: boolean }[];
}

/** A clause with variables, flattened. A rule without a clause only adds its last part to the domain. */
export interface Rule {
  readonly clause?: Clause;
  readonly shape: Shape;
  /** By slot: the node of a ground term, the equality of a variable's sort, and otherwise the part's own symbol. */
  readonly symbols: readonly (number | Node)[];
}

type Flat = Pick<Part, 'kind' | 'args'>;

const NONE: readonly never[] = [];
const argumentsOf = (part: Atom | Term): readonly Term[] =>
  part.kind === 'variable' || (part.kind === 'compound' && part.ground) ? NONE : part.args;

/** Flattens clauses and terms. Their ground terms get the `weight`. Without `congruence`, equations are plain atoms. */
export function ruleMaker(bank: GroundBank, congruence: boolean): (source: Clause | Term, weight: number) => Rule {
  const shapes = new Map<string, Shape>();
  const kindOf = (part: Atom | Term): Part['kind'] => {
    if (part.kind === 'atom') return congruence && part.symbol.origin === 'equality' ? 'equation' : 'atom';
    return part.kind === 'variable' ? 'variable' : part.ground ? 'ground' : 'term';
  };
  return (source, weight) => {
    const [flats, symbols, slots] = [[] as Flat[], [] as number[], new Map<Atom | Term, number>()];
    let key = '';
    const flatten = (part: Atom | Term, args: number[]): number => {
      const kind = kindOf(part);
      const symbol = part.kind === 'variable' ? equalitySymbol(part.sort) : part.symbol;
      symbols.push(kind === 'ground' ? bank.import(part, weight) : bank.numbers.of(symbol));
      key += kind[0] + args.join();
      return flats.push({ kind, args }) - 1;
    };
    const clause = 'literals' in source ? source : undefined;
    if (!('literals' in source)) fold(source, argumentsOf, flatten, slots);
    const literals = (clause?.literals ?? NONE).map((literal) => {
      const slot = fold(atomOf(literal), argumentsOf, flatten, slots);
      key += (literal.kind === 'atom' ? '+' : '-') + slot;
      return { slot, isHead: literal.kind === 'atom' };
    });
    if (!shapes.has(key)) shapes.set(key, shapeOf(flats, literals));
    // A copy has no spare capacity, which counts with very many rules.
    return { clause, shape: shapes.get(key) as Shape, symbols: symbols.slice() };
  };
}

function shapeOf(flats: readonly Flat[], literals: Shape['literals']): Shape {
  const parts: Part[] = [];
  for (const [slot, { kind, args }] of flats.entries()) {
    const variables = kind === 'variable' ? [slot] : [...new Set(args.flatMap((arg) => parts[arg].variables))];
    parts.push({ kind, slot, args, variables });
  }
  return { parts, literals, variables: parts.filter(({ kind }) => kind === 'variable').map(({ slot }) => slot) };
}
