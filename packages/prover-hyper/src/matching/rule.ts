import { type Atom, atomOf, equalitySymbol, fold, type Literal, type Term } from '@craigtab/syntax';
import type { Clause } from '@craigtab/tableau';
import type { GroundBank, Node } from '../ground-bank.ts';

/** A variable, a ground term, or another term or atom of a rule. Its value is kept in the *slot* with its number. */
export interface Part {
  readonly kind: 'variable' | 'ground' | 'term' | 'atom' | 'equation';
  readonly slot: number;
  /** The node of a ground term, the equality of a variable's sort, and otherwise the part's own symbol. */
  readonly symbol: number | Node;
  readonly args: readonly number[];
  /** The slots of the variables in it. */
  readonly variables: readonly number[];
}

/** A clause with variables, flattened. A rule without a clause only adds its last part to the domain. */
export interface Rule {
  readonly clause?: Clause;
  /** Each after its arguments. */
  readonly parts: readonly Part[];
  readonly variables: readonly number[];
  readonly literals: readonly { readonly slot: number; readonly isHead: boolean }[];
}

/** Flattens a clause or a term. Its ground terms get the weight. Without `congruence`, equations are plain atoms. */
export function ruleOf(source: Clause | Term, bank: GroundBank, weight: number, congruence: boolean): Rule {
  const parts: Part[] = [];
  const isLeaf = (part: Atom | Term): boolean => part.kind === 'variable' || (part.kind === 'compound' && part.ground);
  const flatten = (part: Atom | Term, args: number[]): number => {
    const slot = parts.length;
    if (part.kind === 'variable') {
      parts.push({
        kind: 'variable',
        slot,
        symbol: bank.numbers.of(equalitySymbol(part.sort)),
        args,
        variables: [slot],
      });
    } else if (isLeaf(part))
      parts.push({ kind: 'ground', slot, symbol: bank.import(part, weight), args, variables: [] });
    else {
      const isEquation = congruence && part.symbol.origin === 'equality';
      const kind = part.kind === 'compound' ? 'term' : isEquation ? 'equation' : 'atom';
      const variables = [...new Set(args.flatMap((arg) => parts[arg].variables))];
      parts.push({ kind, slot, symbol: bank.numbers.of(part.symbol), args, variables });
    }
    return slot;
  };
  const slots = new Map<Atom | Term, number>();
  const slotOf = (root: Atom | Term): number =>
    fold(root, (part) => ('args' in part && !isLeaf(part) ? part.args : []), flatten, slots);
  const flattened = (literal: Literal): Rule['literals'][number] => ({
    slot: slotOf(atomOf(literal)),
    isHead: literal.kind === 'atom',
  });

  const clause = 'literals' in source ? source : undefined;
  if (!('literals' in source)) slotOf(source);
  const literals = clause?.literals.map(flattened) ?? [];
  return {
    clause,
    parts,
    literals,
    variables: parts.filter(({ kind }) => kind === 'variable').map(({ slot }) => slot),
  };
}
