// The order "polynomial": Lankford, On Proving Term Rewriting Systems Are Noetherian (1979).
import { Polynomial } from "../../numbers/polynomial.ts";
import { Rational } from "../../numbers/rational.ts";
import { demand, type Refutation } from "../../rejection.ts";
import { argumentsOf, type FunctionSymbol } from "../../terms/symbol.ts";
import { generic, indexedVariable, type Term, type Variable, variablesOf } from "../../terms/term.ts";
import { type Order, Table, WEAK_MONOTONICITY } from "../order.ts";
import {
  type Arithmetic,
  evaluator,
  INTEGER_COEFFICIENTS,
  type Interpretation,
  interpret,
  NO_VALUE_BELOW_ZERO,
  relationsOf,
} from "./interpretation.ts";

export interface PolynomialAlgebra {
  readonly kind: "polynomial";
  /** The naturals unless given. Rationals are those that are at least 0. */
  readonly domain?: "naturals" | "rationals";
  /** Built from sums and products. */
  readonly interpretations: readonly Interpretation[];
}

export const POLYNOMIALS: Arithmetic<Polynomial> = {
  constant: Polynomial.constant,
  sum: (operands) => operands.reduce((a, b) => a.plus(b)),
  product: (operands) => operands.reduce((a, b) => a.times(b)),
};

export function polynomialValues(interpretations: readonly Interpretation[]): (t: Term) => Polynomial {
  const table = new Table(interpretations);
  return evaluator(Polynomial.variable, (t, args) => interpret(table.get(t.symbol), args, POLYNOMIALS));
}

/** f(…, xi + 1, …) − f(…, xi, …) */
export function increaseOf(entry: Interpretation, argument: number): Polynomial {
  const xs = variablesOf(generic(entry.symbol).args).map(Polynomial.variable);
  const raised = xs.with(argument - 1, xs[argument - 1]!.plus(Polynomial.constant(Rational.ONE)));
  return interpret(entry, raised, POLYNOMIALS).minus(interpret(entry, xs, POLYNOMIALS));
}

/** Looks at 0 and far out along each axis, which finds a refutation for all linear polynomials that have one. */
export function refuteByPolynomials(
  s: Term,
  t: Term,
  p: Polynomial,
  q: Polynomial,
  strict: boolean,
): Refutation | undefined {
  const difference = p.minus(q);
  const zero = new Map<Variable, Rational>(variablesOf([s, t]).map((x) => [x, Rational.ZERO]));
  const trials = [zero];
  for (const { coefficient, variables } of difference.monomials.values()) {
    if (coefficient.sign > 0 || variables.length === 0) continue;
    const far = Rational.of(Rational.ZERO.minus(difference.constant.over(coefficient)).max(Rational.ZERO).floor() + 1n);
    trials.push(new Map([...zero, ...variables.map((x) => [x, far] as const)]));
  }
  const assignment = trials.find((trial) => difference.at(trial).sign < (strict ? 1 : 0));
  return assignment && { s, t, assignment, left: p.at(assignment), right: q.at(assignment) };
}

/**
 * Polynomial interpretations (Lankford), compared coefficient by coefficient, which is exact for linear ones. Over the
 * rationals x > y means x ≥ y + δ, where δ is the least of the finitely many gaps that a proof uses (Lucas).
 */
export function polynomialAlgebra({ domain = "naturals", interpretations }: PolynomialAlgebra): Order {
  const table = new Table(interpretations);
  const value = polynomialValues(interpretations);
  const increase = (f: FunctionSymbol, argument: number): Polynomial => increaseOf(table.get(f), argument);

  for (const { symbol } of interpretations) {
    const p = value(generic(symbol));
    demand(p.constant.sign >= 0, NO_VALUE_BELOW_ZERO, { symbol });
    demand(domain === "rationals" || p.every((m) => m.coefficient.isInteger), INTEGER_COEFFICIENTS, { symbol });
    const isMonotone =
      p.isNonNegative || (domain === "naturals" && argumentsOf(symbol).every((i) => increase(symbol, i).isNonNegative));
    demand(isMonotone, WEAK_MONOTONICITY, { symbol });
  }

  return {
    ...relationsOf((s, t, strict) => {
      const difference = value(s).minus(value(t));
      return difference.isNonNegative && (!strict || difference.constant.sign > 0);
    }),
    covers: (f) => table.has(f),
    regards: (f, i) => value(generic(f)).mentions(indexedVariable(i)),
    isMonotone: (f, i) => {
      // Over the rationals a gap of δ must survive however small δ is, which only the linear monomial ensures.
      const p = value(generic(f));
      const isSteep = (rise: Rational): boolean => rise.compare(Rational.ONE) >= 0;
      if (p.isNonNegative && isSteep(p.coefficient(`${indexedVariable(i).id}`))) return true;
      return domain === "naturals" && isSteep(increase(f, i).constant);
    },
    ce: "strict",
    refute: (s, t, strict) => refuteByPolynomials(s, t, value(s), value(t), strict),
  };
}
