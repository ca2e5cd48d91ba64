/**
 * An expression in SMT-LIB, with `let` for what is shared. A closed part is bound once, at the top. Any other is bound
 * just inside the nearest quantifier, where its variables have their meaning.
 */
import type { Expression } from '../logic/formula.ts';
import { INTEGER } from '../logic/numeric-signature.ts';
import { freeVariables } from '../logic/substitution.ts';
import type { Variable } from '../logic/term.ts';
import { fold, partsOf } from '../logic/traverse.ts';
import { truthTerm } from '../logic/truth-values.ts';
import { deservesName, repeatedParts } from '../write/abbreviate.ts';
import { inventoryOf } from '../write/names.ts';
import { render, separated } from '../write/render.ts';
import { writeNumeral } from './arithmetic.ts';
import { type SmtNames, smtSymbol, variableNames } from './names.ts';

type Bindings = ReadonlyMap<Expression, string>;
/** A part under the bindings of its quantifier. A part that `defines` its name is written out. */
type Place = { readonly part: Expression; readonly local: Bindings; readonly defines?: boolean };
type Piece = string | Place;

const OPERATORS = { not: 'not', and: 'and', or: 'or', implies: '=>', iff: '=' };

export function writeExpression(root: Expression, names: SmtNames): string {
  const variables = variableNames(inventoryOf([root]).variables, names);
  const variableTaken = new Set(variables.values());
  const free = new Map<Expression, readonly Variable[]>();
  const isClosed = (part: Expression): boolean => freeVariables(part, free).length === 0;
  const global = new Map<Expression, string>();
  let count = 0;

  /** The body under a `let` for each layer of its shared parts, which get their names in `bindings`. */
  const withLets = (body: Expression, layers: Expression[][], bindings: Map<Expression, string>): Piece[] => {
    const pieces: Piece[] = [];
    for (const layer of layers) {
      pieces.push('(let (');
      for (const [at, part] of layer.entries()) {
        do count++;
        while (names.isTaken(`?${count}`) || variableTaken.has(`?${count}`));
        bindings.set(part, `?${count}`);
        pieces.push(`${at > 0 ? ' ' : ''}(?${count} `, { part, local: bindings, defines: true }, ')');
      }
      pieces.push(') ');
    }
    pieces.push({ part: body, local: bindings }, ')'.repeat(layers.length));
    return pieces;
  };

  const scope = (body: Expression): Piece[] => {
    const inScope = (node: Expression): readonly Expression[] =>
      'body' in node || global.has(node) ? [] : partsOf(node);
    const repeated = repeatedParts([body], inScope);
    return withLets(
      body,
      layersOf(body, inScope, (node) => repeated.has(node) && !global.has(node)),
      new Map(),
    );
  };

  const expand = ({ part, local, defines }: Place): readonly Piece[] => {
    const name = defines ? undefined : (local.get(part) ?? global.get(part));
    if (name) return [name];
    if (part.kind === 'variable') return [smtSymbol(variables.get(part) as string)];
    if ('body' in part) {
      const binders = [...new Set(part.variables)].map(
        (each) => `(${smtSymbol(variables.get(each) as string)} ${names.sort(each.sort)})`,
      );
      return [`(${part.kind} (${binders.join(' ')}) `, ...scope(part.body), ')'];
    }
    const parts = partsOf(part).map((each): Place => ({ part: each, local }));
    const isEquation = 'symbol' in part && part.symbol.origin === 'equality';
    if (isEquation && parts[1].part === truthTerm(true)) return [parts[0]];
    if (part.kind === 'compound' && part.symbol.interpreted && parts.length === 0)
      return [writeNumeral(part.symbol.name, part.sort)];
    // SMT-LIB has no rationals, and takes them for reals.
    if (
      part.kind === 'compound' &&
      part.symbol.interpreted &&
      part.symbol.name === 'to_real' &&
      part.args[0].sort !== INTEGER
    )
      return parts;
    if (part.kind === 'compound' && part.symbol.interpreted && part.symbol.name === 'const')
      return [`((as const ${names.sort(part.sort)}) `, ...parts, ')'];
    const head = !('symbol' in part)
      ? OPERATORS[part.kind]
      : part.symbol.interpreted
        ? part.symbol.name
        : names.symbol(part.symbol);
    if (parts.length > 0) return [`(${head} `, ...separated(parts, ' '), ')'];
    return ['symbol' in part ? head : String(part.kind === 'and')];
  };

  const repeated = repeatedParts([root]);
  const top = withLets(
    root,
    layersOf(root, partsOf, (node) => repeated.has(node) && isClosed(node)),
    global,
  );
  return render<Place | Piece[]>(top, (node) => (Array.isArray(node) ? node : expand(node)));
}

/** The shared parts that deserve a name, in layers: each uses only the names of earlier layers. */
function layersOf(
  root: Expression,
  partsIn: (node: Expression) => readonly Expression[],
  isShared: (node: Expression) => boolean,
): Expression[][] {
  const layers: Expression[][] = [];
  fold<Expression, { size: number; layer: number }>(root, partsIn, (node, parts) => {
    const size = 'body' in node ? Number.POSITIVE_INFINITY : parts.reduce((sum, part) => sum + part.size, 1);
    const layer = parts.reduce((highest, part) => Math.max(highest, part.layer), 0);
    if (!isShared(node) || !deservesName(size)) return { size, layer };
    layers[layer] ??= [];
    layers[layer].push(node);
    return { size: 1, layer: layer + 1 };
  });
  return layers;
}
