import { expect, test } from 'vitest';
import { EGraph, OPAQUE, randomNumbers } from '../src/index.ts';

/** The classes by the definition: the least equivalence with the equations that the symbols respect. */
function naiveClasses(nodes, equations) {
  let classes = nodes.map((_, at) => at);
  const join = (a, b) => {
    const [from, to] = [classes[a], classes[b]];
    classes = classes.map((each) => (each === from ? to : each));
    return from !== to;
  };
  for (const [a, b] of equations) join(a, b);
  for (let changed = true; changed; ) {
    changed = false;
    for (const [a, one] of nodes.entries()) {
      for (const [b, other] of nodes.entries()) {
        const congruent =
          one.symbol !== OPAQUE &&
          one.symbol === other.symbol &&
          one.args.every((arg, at) => classes[arg] === classes[other.args[at]]);
        if (congruent && join(a, b)) changed = true;
      }
    }
  }
  return classes;
}

const canonical = (classes) => classes.map((each) => classes.indexOf(each));

test('the classes are the congruence closure, as nodes and equations come and are undone', () => {
  let removed = 0;
  for (let seed = 0; seed < 150; seed++) {
    const random = randomNumbers(seed);
    const graph = new EGraph();
    const nodes = [0, 1].map(() => ({ symbol: OPAQUE, args: [] }));
    const equations = [];
    const marks = [];
    const someNode = () => 2 + Math.floor(random() * (nodes.length - 2));
    for (let step = 0; step < 50; step++) {
      const choice = nodes.length < 6 ? 0 : random();
      if (choice < 0.6) {
        const symbol = nodes.length < 6 ? OPAQUE : 1 + Math.floor(random() * 2);
        const args = Array.from({ length: Math.max(symbol, 0) }, someNode);
        nodes.push({ symbol, args });
        graph.add(symbol, args);
      } else if (choice < 0.85) {
        const [a, b] = [someNode(), someNode()];
        if (graph.roots[a] === graph.roots[b]) continue;
        marks.push({ history: graph.history.length, nodes: nodes.length });
        equations.push([a, b]);
        graph.equate(a, b, 1);
      } else if (marks.length > 0) {
        equations.length = Math.floor(random() * marks.length);
        const [mark] = marks.splice(equations.length);
        graph.undo(mark.history);
        removed += nodes.splice(mark.nodes).length;
      }
      graph.close();
      expect(canonical(graph.roots)).toEqual(canonical(naiveClasses(nodes, equations)));
    }
  }
  expect(removed).toBeGreaterThan(100);
});
