// An oracle that shares no code with craigtab: it fills in the tables of small structures, cell by cell.

class OpenCell {
  constructor(key, sort) {
    Object.assign(this, { key, sort });
  }
}

/** `cell(symbol, args)` gives a value of the structure, and `size(sort)` its number of elements. */
function value(node, structure, variables) {
  const of = (part) => value(part, structure, variables);
  if (node.kind === 'variable') return variables.get(node);
  if (node.symbol?.origin === 'equality') return Number(of(node.args[0]) === of(node.args[1]));
  if (node.symbol) return structure.cell(node.symbol, node.args.map(of));
  if (node.kind === 'not') return 1 - of(node.operand);
  if (node.kind === 'and') return Number(node.operands.every(of));
  if (node.kind === 'or') return Number(node.operands.some(of));
  if (node.kind === 'implies') return Number(!of(node.operands[0]) || of(node.operands[1]));
  if (node.kind === 'iff') return Number(of(node.operands[0]) === of(node.operands[1]));
  const [first, ...rest] = node.variables;
  const inner = rest.length > 0 ? { kind: node.kind, variables: rest, body: node.body } : node.body;
  const holds = (element) => value(inner, structure, new Map(variables).set(first, element));
  return Number([...Array(structure.size(first.sort)).keys()][node.kind === 'forall' ? 'every' : 'some'](holds));
}

function partsIn(nodes, found = new Set()) {
  for (const node of nodes) {
    if (found.size < found.add(node).size)
      partsIn([node.args, node.operands, node.operand, node.body, node.variables].flat().filter(Boolean), found);
  }
  return [...found];
}

/** The distinct objects of some formulas. */
export const objectsIn = (formulas) =>
  [...new Set(partsIn(formulas).map(({ symbol }) => symbol))].filter((symbol) => symbol?.origin === 'distinct');

/** Whether the sentences are true in one of craigtab's models, with its distinct objects apart. */
export function holdsIn({ sizes, tables }, sentences) {
  const cell = (symbol, args) => {
    const { rows, otherwise } = tables.get(symbol) ?? { rows: [], otherwise: 0 };
    return rows.find((row) => args.every((arg, at) => arg === row[at]))?.at(-1) ?? otherwise;
  };
  const objects = objectsIn(sentences);
  const areApart = new Set(objects.map((object) => `${object.sort} ${cell(object, [])}`)).size === objects.length;
  return areApart && sentences.every((each) => value(each, { cell, size: (sort) => sizes.get(sort) ?? 1 }, new Map()));
}

/** Whether a model with up to three elements of each sort is found, in a bounded number of steps. */
export function hasSmallModel(sentences, objects = objectsIn(sentences)) {
  const sorts = [...new Set([...partsIn(sentences), ...objects].map(({ sort }) => sort).filter(Boolean))];
  const choices = sorts.reduce(
    (all, sort) => all.flatMap((sizes) => [1, 2, 3].map((size) => ({ ...sizes, [sort]: size }))),
    [{}],
  );
  return choices.some((sizes) => {
    const cells = new Map();
    for (const object of objects) {
      const element = objects.filter(({ sort }) => sort === object.sort).indexOf(object);
      if (element >= sizes[object.sort]) return false;
      cells.set(`${object.id}:`, element);
    }
    const cell = (symbol, args) => {
      const key = `${symbol.id}:${args}`;
      if (!cells.has(key)) throw new OpenCell(key, symbol.sort);
      return cells.get(key);
    };
    let steps = 150;
    const complete = () => {
      let open = null;
      for (const sentence of steps-- > 0 ? sentences : []) {
        try {
          if (!value(sentence, { cell, size: (sort) => sizes[sort] }, new Map())) return false;
        } catch (error) {
          if (!(error instanceof OpenCell)) throw error;
          open ??= error;
        }
      }
      if (!open) return steps >= 0;
      const found = [...Array(sizes[open.sort] ?? 2).keys()].some(
        (element) => cells.set(open.key, element) && complete(),
      );
      cells.delete(open.key);
      return found;
    };
    return complete();
  });
}
