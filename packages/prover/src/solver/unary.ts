import { type Bool, type Circuit, FALSE, TRUE } from "./circuit.ts";
import type { Arithmetic, Optional } from "./logic.ts";

/** The order encoding (Tamura et al.): `bits[k]` says that the value is above `min + k`. */
export interface Unary {
  readonly min: number;
  readonly bits: readonly Bool[];
  /** Whether the top of the range stands for any larger value too. */
  readonly saturates: boolean;
}

type Operation = (i: number, j: number) => number;
/** Results by their operands. */
type Table = Map<Unary, Map<Unary, Unary>>;

const maxOf = (a: Unary): number => a.min + a.bits.length;
const isConstant = (a: Unary, n: number): boolean => a.min === n && a.bits.length === 0 && !a.saturates;
const isFlag = (a: Unary): boolean => a.min === 0 && a.bits.length === 1 && !a.saturates;
const reaches = (a: Unary, k: number): Bool => (k <= a.min ? TRUE : k > maxOf(a) ? FALSE : a.bits[k - a.min - 1]!);

const add: Operation = (i, j) => i + j;
const multiply: Operation = (i, j) => (i === 0 || j === 0 ? 0 : i * j);

/** The number from `min` to `max` for which `reaches(k)` says that it is at least k. */
function unary(min: number, max: number, saturates: boolean, reaches: (k: number) => Bool): Unary {
  const bits: Bool[] = [];
  for (let k = min + 1; k <= max; k++) bits.push(reaches(k));
  return { min, bits, saturates };
}

function remember(table: Table, a: Unary, b: Unary, result: Unary): Unary {
  table.set(a, (table.get(a) ?? new Map<Unary, Unary>()).set(b, result));
  return result;
}

/**
 * Arithmetic on small numbers for a SAT solver. Results saturate at `cap` and are not forbidden beyond it, so a large
 * value only hurts on the smaller side of a comparison that is needed.
 */
export class UnaryArithmetic implements Arithmetic<Unary> {
  private readonly sums: Table = new Map();
  private readonly products: Table = new Map();

  constructor(
    private readonly circuit: Circuit,
    private readonly cap: number,
  ) {}

  constant(n: number): Unary {
    return { min: n, bits: [], saturates: false };
  }

  coefficient(min: number, max: number): Unary {
    const n = unary(min, max, false, () => this.circuit.unknown());
    for (let k = 1; k < n.bits.length; k++) this.circuit.assert(-n.bits[k]!, n.bits[k - 1]!);
    return n;
  }

  weight(min: number, max: number): Unary {
    return this.coefficient(min, max);
  }

  plus(a: Unary, b: Unary): Unary {
    if (isConstant(a, 0)) return b;
    if (isConstant(b, 0)) return a;
    return this.sums.get(a)?.get(b) ?? remember(this.sums, a, b, this.combine(a, b, add));
  }

  times(a: Unary, b: Unary, divisor = 1): Unary {
    if (isConstant(a, 0) || isConstant(b, divisor)) return a;
    if (isConstant(b, 0) || isConstant(a, divisor)) return b;
    if (divisor !== 1 && b.min < 0) return this.combine(this.product(a, b), this.constant(1), (i) => i / divisor);
    if (divisor !== 1) return this.combine(a, b, (i, j) => multiply(i, j) / divisor);
    return this.products.get(a)?.get(b) ?? remember(this.products, a, b, this.product(a, b));
  }

  max(options: readonly Optional<Unary>[]): Unary {
    const { circuit } = this;
    const live = options.filter(({ present }) => present !== FALSE);
    if (live.length <= 1) return live[0]?.value ?? this.constant(0);
    let min = live[0]!.value.min;
    let max = min;
    for (const { value } of live) {
      min = Math.min(min, value.min);
      max = Math.max(max, maxOf(value));
    }
    for (const { present, value } of live) if (present === TRUE) min = Math.max(min, value.min);
    const saturates = live.some(({ value }) => value.saturates);
    return unary(min, max, saturates, (k) =>
      circuit.any(live.map(({ present, value }) => circuit.and(present, reaches(value, k)))),
    );
  }

  atLeast(a: Unary, b: Unary): Bool {
    return a === b ? TRUE : this.exceeds(a, b, 0);
  }

  greater(a: Unary, b: Unary): Bool {
    return a === b ? FALSE : this.exceeds(a, b, 1);
  }

  private exceeds(a: Unary, b: Unary, gap: number): Bool {
    const parts = b.saturates ? [-reaches(b, maxOf(b))] : [];
    for (let k = b.min; k <= maxOf(b); k++) parts.push(this.circuit.implies(reaches(b, k), reaches(a, k + gap)));
    return this.circuit.all(parts);
  }

  private product(a: Unary, b: Unary): Unary {
    if (isFlag(a)) return this.when(a.bits[0]!, b);
    if (isFlag(b)) return this.when(b.bits[0]!, a);
    if (b.min >= 0) return this.combine(a, b, multiply);
    // A product with a negative number is not monotone, but a sum of guarded copies is.
    let sum = this.when(reaches(a, 1), b);
    for (let k = 2; k <= maxOf(a); k++) sum = this.plus(sum, this.when(reaches(a, k), b));
    return sum;
  }

  /** The number if the guard holds, and 0 otherwise. */
  private when(guard: Bool, a: Unary): Unary {
    const { circuit } = this;
    return unary(Math.min(0, a.min), Math.max(0, maxOf(a)), a.saturates, (k) =>
      k > 0 ? circuit.and(guard, reaches(a, k)) : circuit.implies(guard, reaches(a, k)),
    );
  }

  /** A weakly monotone operation. A true bit rounds the result down, and a false one rounds it up. */
  private combine(a: Unary, b: Unary, operation: Operation): Unary {
    const topA = maxOf(a);
    const topB = maxOf(b);
    const upper: Operation = (i, j) =>
      Math.ceil(operation(a.saturates && i === topA ? Infinity : i, b.saturates && j === topB ? Infinity : j));
    const min = Math.min(this.cap, Math.floor(operation(a.min, b.min)));
    const max = Math.min(this.cap, upper(topA, topB));
    const clauses = (k: number, positive: boolean): Bool[][] => {
      const result = positive ? operation : upper;
      const found: Bool[][] = [];
      // For each i, the least j that reaches k. Only the corners of that staircase give clauses.
      let j = topB + 1;
      for (let i = a.min; i <= topA; i++) {
        const before = j;
        while (j > b.min && result(i, j - 1) >= k) j--;
        if (j === before) continue;
        found.push(positive ? [reaches(a, i), reaches(b, before)] : [-reaches(a, i), -reaches(b, j)]);
      }
      if (positive) found.push([reaches(b, j)]);
      return found;
    };
    return unary(min, max, upper(topA, topB) > this.cap, (k) =>
      this.circuit.define((positive) => clauses(k, positive)),
    );
  }
}
