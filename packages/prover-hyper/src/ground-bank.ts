import { SymbolNumbers } from '@craigtab/prover-kit';
import { type Atom, atom, BOOLEAN, type Compound, compound, type Functor, fold, type Term } from '@craigtab/syntax';
import { TupleTable } from './tuple-table.ts';

/** A ground term or atom, by its number in the bank. Arguments have smaller numbers. */
export type Node = number;

const LARGEST_SIZE = 1 << 20;

/** Hash-consed ground terms and atoms, as integers. */
export class GroundBank {
  readonly numbers = new SymbolNumbers();
  readonly nodes = new TupleTable();
  /** The number of symbols in each node. */
  readonly sizes: number[] = [];
  /** The weight of the lightest instance that each node occurs in. The search takes light nodes first. */
  readonly weights: number[] = [];

  readonly #imported = new Map<Atom | Term, Node>();
  readonly #exported = new Map<Node, Atom | Compound>();

  symbolOf(node: Node): Functor {
    return this.numbers.symbols[this.nodes.heads[node]];
  }

  argsOf(node: Node): readonly Node[] {
    return this.nodes.items[node];
  }

  make(symbol: number, args: readonly Node[], weight: number): Node {
    const node = this.nodes.add(symbol, args);
    if (node === this.sizes.length) {
      let size = 1;
      for (const arg of args) size += this.sizes[arg];
      this.sizes.push(Math.min(size, LARGEST_SIZE));
      this.weights.push(weight);
    } else if (weight < this.weights[node]) this.weights[node] = weight;
    return node;
  }

  /** The node of a ground term or atom. It keeps the weight that it has when it is first imported. */
  import(expression: Atom | Term, weight: number): Node {
    return fold<Atom | Term, Node>(
      expression,
      (part) => (part as Atom | Compound).args,
      (part, args) => this.make(this.numbers.of((part as Atom | Compound).symbol), args, weight),
      this.#imported,
    );
  }

  exportAtom(node: Node): Atom {
    return fold<Node, Atom | Compound>(
      node,
      (part) => this.argsOf(part),
      (part, args) => {
        const symbol = this.symbolOf(part);
        return (symbol.sort === BOOLEAN ? atom : compound)(symbol, args as Term[]);
      },
      this.#exported,
    ) as Atom;
  }
}
