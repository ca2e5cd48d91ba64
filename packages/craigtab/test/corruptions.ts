// Seeded ways to damage what an untrusted stage hands on.
import {
  complement,
  fold,
  isLiteral,
  negate,
  quantified,
  subexpressions,
  subformulasOf,
  withParts,
} from '@craigtab/syntax';

export function randomSource(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (items) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return items[Math.floor(((state >>> 8) / 2 ** 24) * items.length)];
  };
}

const other = (side) => (side === 'left' ? 'right' : 'left');

export function corruptTableau(root, pick) {
  const parts = new Set([root]);
  for (const { children } of parts) for (const { below } of children) if (below) parts.add(below);
  const victim = pick([...parts]);
  const { children, side, clause } = victim;
  const at = pick([...children.keys()]);
  if (at === undefined) return root;
  const damaged = pick([
    { ...victim, children: children.toSpliced(at, 1) },
    { ...victim, children: children.with(at, { ...children[at], literal: complement(children[at].literal) }) },
    { ...victim, children: children.with(at, { literal: children[at].literal, target: other(children[at].target) }) },
    { ...victim, side: other(side) },
    {
      ...victim,
      side: other(side),
      clause: typeof clause === 'object' ? { ...clause, side: other(clause.side) } : clause,
    },
  ]);
  const copies = new Map([[victim, damaged]]);
  const copy = (part) => {
    if (!copies.has(part))
      copies.set(part, {
        ...part,
        children: part.children.map((node) => (node.below ? { ...node, below: copy(node.below) } : node)),
      });
    return copies.get(part);
  };
  return copy(root);
}

export function corruptFormula(root, pick) {
  const changes = [...subexpressions([root])].flatMap((part) => {
    if ('sort' in part) return [];
    if (isLiteral(part)) return [[part, negate(part)]];
    if (part.kind === 'and' || part.kind === 'or')
      return part.operands.map((_, at) => [part, withParts(part, part.operands.toSpliced(at, 1))]);
    if (!part.body) return [];
    const dual = quantified(part.kind === 'forall' ? 'exists' : 'forall', part.variables, part.body);
    const { body } = part;
    const swapped =
      body.body && quantified(body.kind, body.variables, quantified(part.kind, part.variables, body.body));
    return [[part, swapped ?? dual]];
  });
  const change = pick(changes);
  const rebuilt = (formula, parts) => (formula.kind === 'atom' ? formula : withParts(formula, parts));
  return change ? fold(root, subformulasOf, rebuilt, new Map([change])) : root;
}
