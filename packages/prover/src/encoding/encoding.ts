import type { AlgebraWitness, OrderWitness } from "@noether/checker/orders";
import type { FunctionSymbol, Rules, Term } from "@noether/checker/terms";
import type { Bool } from "../solver/circuit.ts";
import type { Logic, Model } from "../solver/logic.ts";

/** What an order is sought for. */
export interface Scope {
  readonly logic: Logic;
  readonly rules: Rules;
  readonly symbols: readonly FunctionSymbol[];
  /**
   * What every argument must satisfy: strict monotonicity, as rule removal needs, or simplicity, as the algebra of a WPO
   * does. Knowing it in advance turns unknowns into constants.
   */
  readonly shape: "free" | "monotone" | "simple";
  /** The arguments, counted from 1, that are exempt from the shape. A template may still hold them to it. */
  readonly isFrozen?: ((f: FunctionSymbol, argument: number) => boolean) | undefined;
}

/** What one argument must satisfy. */
export function shapeAt({ shape, isFrozen }: Scope, f: FunctionSymbol, argument: number): Scope["shape"] {
  return isFrozen?.(f, argument) ? "free" : shape;
}

export type EncodedRelation = (s: Term, t: Term) => Bool;

/** The kernel's `Order` with unknown parameters. In a model, each literal that is true holds of the decoded order. */
export interface Encoding<W extends OrderWitness = OrderWitness> {
  readonly greater: EncodedRelation;
  readonly atLeast: EncodedRelation;
  /** False in a model only if the order ignores the argument, counted from 1. */
  regards(f: FunctionSymbol, argument: number): Bool;
  /** The order on the given symbols. */
  decode(model: Model, symbols: readonly FunctionSymbol[]): W;
}

export type AlgebraEncoding = Encoding<AlgebraWitness>;

export function perPair<T>(compute: (s: Term, t: Term) => T): (s: Term, t: Term) => T {
  const results = new Map<Term, Map<Term, T>>();
  return (s, t) => {
    const row = results.get(s) ?? new Map<Term, T>();
    if (!row.has(t)) {
      results.set(s, row);
      row.set(t, compute(s, t));
    }
    return row.get(t)!;
  };
}

/** Makes the unknowns of all symbols at once, so that their constraints precede the query. */
export function perSymbol<T>(
  symbols: readonly FunctionSymbol[],
  make: (f: FunctionSymbol) => T,
): (f: FunctionSymbol) => T {
  const table = new Map(symbols.map((f) => [f, make(f)]));
  return (f) => table.get(f)!;
}

export function range(length: number): number[] {
  // Array.from is many times slower.
  const numbers: number[] = [];
  for (let i = 0; i < length; i++) numbers.push(i);
  return numbers;
}
