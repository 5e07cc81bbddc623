import { OutOfBudget } from "../budget.ts";

/**
 * A form, with the constant first. Or a generator: a point times its first entry, or a direction if that entry is 0.
 */
export type Vector = readonly number[];

interface Generator {
  readonly vector: Vector;
  /** A bit for each bound that it lies on. */
  readonly tight: bigint;
}

const MAX_GENERATORS = 400;

export function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

export function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

/** The least value of a form on the whole points that these generate, or a lower bound of it. */
export function least(form: Vector, generators: readonly Vector[]): number {
  let bound = Infinity;
  for (const generator of generators) {
    const value = dot(form, generator);
    if (generator[0] !== 0) bound = Math.min(bound, Math.ceil(value / generator[0]!));
    else if (value < 0) return -Infinity;
  }
  return bound;
}

/** The points without a negative coordinate at which some forms are at least 0, by the double description method. */
export class Polyhedron {
  private all: Generator[];
  private bounds: bigint;

  /** The length of its vectors. */
  constructor(length: number) {
    this.bounds = BigInt(length);
    this.all = Array.from({ length }, (_, i) => ({
      vector: Array.from({ length }, (_, j) => (i === j ? 1 : 0)),
      tight: (1n << this.bounds) - 1n - (1n << BigInt(i)),
    }));
  }

  get generators(): Vector[] {
    return this.all.map(({ vector }) => vector);
  }

  /** Whether the form cuts anything off. */
  cut(form: Vector): boolean {
    const valued = this.all.map((generator) => ({ ...generator, value: dot(form, generator.vector) }));
    const outside = valued.filter(({ value }) => value < 0);
    if (outside.length === 0) return false;
    const bit = 1n << this.bounds++;
    const kept: Generator[] = [];
    for (const a of valued) {
      if (a.value >= 0) kept.push({ vector: a.vector, tight: a.value === 0 ? a.tight | bit : a.tight });
      for (const b of a.value > 0 ? outside : []) {
        // Only neighbours span an edge: no third generator lies on all their common bounds.
        const common = a.tight & b.tight;
        if (valued.some((c) => c !== a && c !== b && (c.tight & common) === common)) continue;
        const between = a.vector.map((x, i) => a.value * b.vector[i]! - b.value * x);
        const divisor = between.reduce(gcd);
        kept.push({ vector: between.map((x) => x / divisor), tight: common | bit });
      }
    }
    if (kept.length > MAX_GENERATORS) throw new OutOfBudget();
    this.all = kept;
    return true;
  }
}
