/**
 * Ground interpolant extraction (the paper's `def-ipol`). The value of a leaf depends on its side and its target's:
 *
 *     leaf   target  ipol             children  ipol
 *     left   left    ⊥                left      the disjunction of their values
 *     left   right   its literal      right     the conjunction of their values
 *     right  left    its complement
 *     right  right   ⊤
 *
 * A cut is valid, so either side may have it. A shared part has the same value wherever it hangs.
 */
import { type Checkpoint, complement, connective, FALSE, type Formula, fold, TRUE } from '@craigtab/syntax';
import { type Side, type SidedNode, type SidedTableau, tableauxBelow } from '@craigtab/tableau';

/**
 * The partial interpolants of a closed ground tableau, each computed once and on demand, without truth values inside.
 * The function gives the value of the root, of the node above a sub-tableau, or of one of a sub-tableau's children.
 */
export function ipol(root: SidedTableau, checkpoint?: Checkpoint): (part?: SidedTableau, child?: SidedNode) => Formula {
  const memo = new Map<SidedTableau, Formula>();
  const combine = ({ side, children }: SidedTableau, below: Formula[]): Formula => {
    if (memo.size % 4096 === 0) checkpoint?.();
    const [neutral, absorbing] = side === 'left' ? [FALSE, TRUE] : [TRUE, FALSE];
    let next = 0;
    const values = new Set(children.map((child) => (child.below ? below[next++] : leafValue(child, side))));
    values.delete(neutral);
    return values.has(absorbing) ? absorbing : connective(side === 'left' ? 'or' : 'and', [...values]);
  };
  return (part = root, child) => {
    if (child && !child.below) return leafValue(child, part.side);
    return fold(child?.below ?? part, tableauxBelow, combine, memo);
  };
}

function leafValue({ literal, target }: SidedNode, side: Side): Formula {
  if (side === 'left') return target === 'left' ? FALSE : literal;
  return target === 'left' ? complement(literal) : TRUE;
}
