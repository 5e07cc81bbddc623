import { IntList, widened } from "../int-list.ts";

/** A clause is its length, the next clause that watches each of its first two literals, and then its literals. */
const NEXT = 1;
export const LITERALS = 3;

/**
 * Unit propagation with two watched literals (Moskewicz et al.). The watches are linked through the clauses, as in
 * PicoSAT, so that adding a clause allocates nothing. Variable v has the literals 2v and, negated, 2v + 1.
 */
export class Propagator {
  /** Offset 0 stands for no clause. */
  readonly arena = new IntList();
  /** By literal: 1 if true, -1 if false, else 0. */
  values = new Int32Array(0);
  /** By variable. */
  levels = new Int32Array(0);
  reasons = new Int32Array(0);
  trail = new Int32Array(0);
  assigned = 0;
  propagated = 0;
  level = 0;
  /** By literal, the first clause that watches it. */
  private heads = new Int32Array(0);

  constructor() {
    this.arena.push(0);
  }

  widen(variables: number): void {
    this.values = widened(this.values, 2 * variables);
    this.heads = widened(this.heads, 2 * variables);
    this.levels = widened(this.levels, variables);
    this.reasons = widened(this.reasons, variables);
    this.trail = widened(this.trail, variables);
  }

  /** Adds the clause whose two or more literals the caller has written behind the end of the arena. */
  attach(length: number): number {
    const { arena, heads } = this;
    const { items, length: clause } = arena;
    const first = items[clause + LITERALS]!;
    const second = items[clause + LITERALS + 1]!;
    items[clause] = length;
    items[clause + NEXT] = heads[first]!;
    items[clause + NEXT + 1] = heads[second]!;
    heads[first] = clause;
    heads[second] = clause;
    arena.length += LITERALS + length;
    return clause;
  }

  assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.trail[this.assigned++] = literal;
  }

  /** Returns a clause that is false, or 0. */
  propagate(): number {
    while (this.propagated < this.assigned) {
      const conflict = this.visit(this.trail[this.propagated++]! ^ 1);
      if (conflict !== 0) return conflict;
    }
    return 0;
  }

  /** Goes through the clauses that watch a literal that has become false. */
  private visit(literal: number): number {
    const { values, heads } = this;
    const { items } = this.arena;
    // The cell that points to the present clause, or 0 for the head.
    let link = 0;
    for (let clause = heads[literal]!; clause !== 0; ) {
      const side = items[clause + LITERALS] === literal ? 0 : 1;
      const other = items[clause + LITERALS + 1 - side]!;
      const next = items[clause + NEXT + side]!;
      if (values[other] !== 1) {
        const end = clause + LITERALS + items[clause]!;
        let at = clause + LITERALS + 2;
        while (at < end && values[items[at]!] === -1) at++;
        if (at < end) {
          const watch = items[at]!;
          items[at] = literal;
          items[clause + LITERALS + side] = watch;
          items[clause + NEXT + side] = heads[watch]!;
          heads[watch] = clause;
          if (link === 0) heads[literal] = next;
          else items[link] = next;
          clause = next;
          continue;
        }
        if (values[other] === -1) return clause;
        this.assign(other, clause);
      }
      link = clause + NEXT + side;
      clause = next;
    }
    return 0;
  }
}
