/** Decisions: the variable that took part in most recent conflicts comes first, with the sign that it last had. */
import { withRoom } from './int-list.ts';

const DECAY = 0.95;

export class VariableOrder {
  /** By variable: 1 if it is to be tried false. */
  signs = new Uint8Array(8);
  private activities = new Float64Array(8);
  /** A binary heap from position 1; a variable's position is 0 while it is outside. */
  private heap = new Int32Array(8);
  private positions = new Int32Array(8);
  private size = 0;
  private increment = 1;

  addVariable(variable: number, activity: number): void {
    if (variable >= this.signs.length) {
      this.signs = withRoom(this.signs, variable + 1);
      this.activities = withRoom(this.activities, variable + 1);
      this.heap = withRoom(this.heap, variable + 1);
      this.positions = withRoom(this.positions, variable + 1);
    }
    this.signs[variable] = 1;
    this.activities[variable] = activity;
    this.insert(variable);
  }

  insert(variable: number): void {
    if (this.positions[variable] === 0) this.raise(variable, ++this.size);
  }

  bump(variable: number): void {
    this.activities[variable] += this.increment;
    if (this.positions[variable] > 0) this.raise(variable, this.positions[variable]);
  }

  decay(): void {
    this.increment /= DECAY;
    if (this.increment < 1e100) return;
    for (let variable = 0; variable < this.activities.length; variable++) this.activities[variable] *= 1e-100;
    this.increment *= 1e-100;
  }

  /** The literal to decide, or 0 if all have values. */
  next(values: Int8Array): number {
    while (this.size > 0) {
      const variable = this.removeFirst();
      if (values[2 * variable] === 0) return 2 * variable + this.signs[variable];
    }
    return 0;
  }

  private raise(variable: number, from: number): void {
    const { heap, positions, activities } = this;
    const activity = activities[variable];
    let at = from;
    for (; at > 1 && activities[heap[at >> 1]] < activity; at >>= 1) {
      heap[at] = heap[at >> 1];
      positions[heap[at]] = at;
    }
    heap[at] = variable;
    positions[variable] = at;
  }

  private removeFirst(): number {
    const { heap, positions, activities } = this;
    const first = heap[1];
    const last = heap[this.size--];
    const { size } = this;
    const activity = activities[last];
    let at = 1;
    for (let child = 2; child <= size; child = 2 * at) {
      if (child < size && activities[heap[child + 1]] > activities[heap[child]]) child++;
      if (activities[heap[child]] <= activity) break;
      heap[at] = heap[child];
      positions[heap[at]] = at;
      at = child;
    }
    heap[at] = last;
    positions[last] = at;
    positions[first] = 0;
    return first;
  }
}
