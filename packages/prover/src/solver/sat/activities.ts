import { type IntList, widened } from "../int-list.ts";

/** Scores are never scaled down. A double holds them for 8,000 conflicts. */
const DECAY = 0.92;

/**
 * The order of decisions: the variables of recent conflicts first (VSIDS, by Moskewicz et al.), in a heap. The many that no
 * conflict has met wait in a plain list.
 */
export class Activities {
  private scores = new Float64Array(0);
  private increment = 1;
  /** From index 1 on. */
  private heap = new Int32Array(0);
  private size = 0;
  /** By variable, its index in the heap or 0. */
  private places = new Int32Array(0);
  private list = new Int32Array(0);
  private listed = 0;
  /** By variable, its index in the list, from 1 on. */
  ranks = new Int32Array(0);
  /** The variables that stand later in the list have a value, or a score. */
  private cursor = 0;

  widen(length: number): void {
    const scores = new Float64Array(length);
    scores.set(this.scores);
    this.scores = scores;
    this.heap = widened(this.heap, length);
    this.places = widened(this.places, length);
    this.list = widened(this.list, length);
    this.ranks = widened(this.ranks, length);
  }

  add(variable: number): void {
    this.cursor = ++this.listed;
    this.list[this.listed] = variable;
    this.ranks[variable] = this.listed;
  }

  /** For variables that have a value. */
  bump({ items, length }: IntList): void {
    const { scores, places } = this;
    for (let i = 0; i < length; i++) {
      const variable = items[i]!;
      scores[variable]! += this.increment;
      if (places[variable] !== 0) this.raise(variable, places[variable]!);
    }
    this.increment /= DECAY;
  }

  /** Hears that the variable has lost its value. */
  release(variable: number): void {
    if (this.scores[variable] === 0) this.cursor = Math.max(this.cursor, this.ranks[variable]!);
    else if (this.places[variable] === 0) this.raise(variable, ++this.size);
  }

  /** The most active variable without a value, or 0. `values` is indexed by literals. */
  pick(values: Int32Array): number {
    while (this.size > 0) {
      const variable = this.pop();
      if (values[2 * variable] === 0) return variable;
    }
    while (this.cursor > 0 && values[2 * this.list[this.cursor]!] !== 0) this.cursor--;
    return this.list[this.cursor]!;
  }

  private raise(variable: number, from: number): void {
    const { heap, places, scores } = this;
    let at = from;
    for (; at > 1 && scores[heap[at >> 1]!]! < scores[variable]!; at >>= 1) {
      heap[at] = heap[at >> 1]!;
      places[heap[at]!] = at;
    }
    heap[at] = variable;
    places[variable] = at;
  }

  private pop(): number {
    const { heap, places, scores } = this;
    const top = heap[1]!;
    const last = heap[this.size--]!;
    let at = 1;
    for (let child = 2; child <= this.size; child = 2 * at) {
      if (child < this.size && scores[heap[child + 1]!]! > scores[heap[child]!]!) child++;
      if (scores[heap[child]!]! <= scores[last]!) break;
      heap[at] = heap[child]!;
      places[heap[at]!] = at;
      at = child;
    }
    heap[at] = last;
    places[last] = at;
    places[top] = 0;
    return top;
  }
}
