import { type Formula, type Functor, type Partition, type Statement, vocabularyOf } from '@craigtab/syntax';

/** In post-order a subtree is a run of nodes. For each node this gives the first of its run. */
export function firstDescendants(partitions: readonly Partition[]): number[] {
  const firsts: number[] = [];
  for (const [at, { children }] of partitions.entries())
    firsts.push(children.reduce((first, child) => Math.min(first, firsts[child]), at));
  return firsts;
}

/**
 * Tells whether a formula has only the symbols that a node's subtree shares with the rest, or that the background has.
 * Unless `anyPolarity` is allowed, a predicate must have its polarity in the subtree, and the opposite one in the rest.
 */
export function sharingIn(
  partitions: readonly Partition[],
  background: readonly Statement[],
  anyPolarity: boolean,
): (formula: Formula, node: number) => boolean {
  const firsts = firstDescendants(partitions);
  const vocabularies = [...partitions.map(({ statements }) => statements), background].map((statements) =>
    vocabularyOf(statements.map(({ formula }) => formula)),
  );
  return (formula, node) => {
    const used = vocabularyOf([formula]);
    const isShared = (symbol: Functor, ...[inside, outside]: (keyof typeof used)[]): boolean => {
      const has = (at: number, part?: keyof typeof used): boolean =>
        part && !anyPolarity
          ? vocabularies[at][part].has(symbol)
          : Object.values(vocabularies[at]).some((symbols) => symbols.has(symbol));
      const isInside = (at: number): boolean => firsts[node] <= at && at <= node;
      const occurs = (wanted: boolean, part: keyof typeof used): boolean =>
        partitions.some((_, at) => isInside(at) === wanted && has(at, part));
      return (
        symbol.interpreted ||
        symbol.origin === 'distinct' ||
        has(partitions.length) ||
        (occurs(true, inside) && occurs(false, outside))
      );
    };
    return (
      [...used.functions].every((symbol) => isShared(symbol, 'functions', 'functions')) &&
      [...used.positive].every((symbol) => isShared(symbol, 'positive', 'negative')) &&
      [...used.negative].every((symbol) => isShared(symbol, 'negative', 'positive'))
    );
  };
}

interface Tree<Part> {
  readonly part: Part;
  readonly children?: readonly Tree<Part>[];
}

/** The nodes in post-order, each with the positions of its children. An object that stands at two places is two nodes. */
export function nodesOf<Part>(root: Tree<Part>): { part: Part; children: number[] }[] {
  const nodes: { part: Part; children: number[] }[] = [];
  const path = [{ node: root, children: [] as number[] }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const child = top.node.children?.[top.children.length];
    if (child) path.push({ node: child, children: [] });
    else {
      path.pop();
      path.at(-1)?.children.push(nodes.length);
      nodes.push({ part: top.node.part, children: top.children });
    }
  }
  return nodes;
}
