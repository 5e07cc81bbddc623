import { spend } from "../../../limits.ts";
import { isInfeasible, type LinearForm } from "../../../numbers/linear.ts";
import { Table } from "../../../orders/order.ts";
import { compose, IDENTITY } from "../../../terms/bindings.ts";
import { candidates } from "../../../terms/index-by-root.ts";
import { definedSymbols, type Rules } from "../../../terms/rule.ts";
import { type Substitution, substitute } from "../../../terms/substitution.ts";
import { argumentsOf, type FunctionSymbol } from "../../../terms/symbol.ts";
import { type Application, app, fold, freshVariable, type Term } from "../../../terms/term.ts";
import { unify } from "../../../terms/unification.ts";
import { isNormal, type Strategy } from "../../plain/rewriting/strategy.ts";
import { formsUnder, type LinearSum, type Measures, mapTerms } from "./quantities.ts";

/** An instance of the call has that instance of the result for its normal form, and makes the facts at least 0. */
export interface LemmaCase {
  readonly call: Term;
  readonly result: Term;
  readonly facts: readonly LinearSum[];
}

/** Whenever a call of the symbol on normal forms reaches a normal form, one of the cases holds. */
export interface InductiveLemma {
  readonly symbol: FunctionSymbol;
  readonly cases: readonly LemmaCase[];
}

export interface Knowledge extends Measures {
  readonly lemmas: readonly InductiveLemma[];
  /** The symbols without a lemma whose rules are looked into. Of other calls, and recursive ones, nothing is known. */
  readonly unfolded: readonly FunctionSymbol[];
}

/** Stands for the instances of σ under which the facts are at least 0, and the listed terms are normal. */
export interface Situation {
  readonly sigma: Substitution;
  readonly facts: readonly LinearSum[];
  readonly normal: readonly Term[];
}

export const ANY: Situation = { sigma: IDENTITY, facts: [], normal: [] };

/** A situation, with the normal form or forms that it gives under its σ. */
export type Outcome<T = Term> = readonly [Situation, T];

/** Replaces variables by new ones, each by the same in all terms that it is given. */
export function renaming(): (t: Term) => Term {
  const memo = new Map<Term, Term>();
  return (term) => fold<Term>(term, (t, args) => (t.kind === "variable" ? freshVariable() : app(t.symbol, args)), memo);
}

export const anyTermOf = (f: FunctionSymbol): Application =>
  app(
    f,
    argumentsOf(f).map(() => freshVariable()),
  );

/**
 * Innermost evaluation of terms whose variables stand for normal forms. If the lemmas hold of the calls that a sequence
 * to a normal form makes, then that sequence is an instance of one of the outcomes.
 */
export class Evaluator {
  private readonly lemmas: Table<InductiveLemma>;
  private readonly defined: ReadonlySet<FunctionSymbol>;
  private readonly unfolded: ReadonlySet<FunctionSymbol>;
  private readonly formOf: ReturnType<typeof formsUnder>;

  constructor(
    private readonly rules: Rules,
    private readonly q: Strategy,
    knowledge: Knowledge,
  ) {
    this.lemmas = new Table(knowledge.lemmas);
    this.defined = definedSymbols(rules);
    this.unfolded = new Set(knowledge.unfolded);
    this.formOf = formsUnder(knowledge);
  }

  /** The value of the sum in the situation. */
  form({ sigma, normal }: Situation, sum: LinearSum): LinearForm {
    return this.formOf(
      mapTerms(sum, (t) => substitute(t, sigma)),
      (x, f) => this.areNormal(normal, compose(sigma, new Map([[x, anyTermOf(f)]]))),
    );
  }

  premises(situation: Situation): LinearForm[] {
    return situation.facts.map((fact) => this.form(situation, fact));
  }

  /** The part of the situation where s is t, and more is known. Nothing if that part is seen to be empty. */
  assume(known: Situation, s: Term, t: Term, normal: readonly Term[], facts: readonly LinearSum[] = []): Situation[] {
    spend(50 + known.facts.length + known.normal.length);
    const unifier = unify(substitute(s, known.sigma), substitute(t, known.sigma));
    if (!unifier) return [];
    const sigma = compose(known.sigma, unifier);
    const next = { sigma, facts: [...known.facts, ...facts], normal: [...known.normal, ...normal] };
    return this.areNormal(next.normal, sigma) && !isInfeasible(this.premises(next)) ? [next] : [];
  }

  evaluate(known: Situation, t: Term, open: readonly FunctionSymbol[] = []): Outcome[] {
    if (t.kind === "variable") return [[known, t]];
    let outcomes: Outcome<Term[]>[] = [[known, []]];
    for (const arg of t.args) {
      outcomes = outcomes.flatMap(([before, values]) => {
        spend(20 + values.length);
        return this.evaluate(before, arg, open).map(([after, value]): Outcome<Term[]> => [after, [...values, value]]);
      });
    }
    return outcomes.flatMap(([situation, values]) => this.resultsOf(situation, app(t.symbol, values), open));
  }

  /** A call on normal forms is one itself, or goes on with a step at its root. */
  unfold(known: Situation, call: Application, open: readonly FunctionSymbol[] = []): Outcome[] {
    const stuck = this.assume(known, call, call, [call]).map((situation): Outcome => [situation, call]);
    const rewritten = candidates(this.rules)(call).flatMap(({ lhs, rhs }) => {
      const renamed = renaming();
      const applied = this.assume(known, call, renamed(lhs), call.args);
      return applied.flatMap((situation) => this.evaluate(situation, renamed(rhs), [...open, call.symbol]));
    });
    return [...stuck, ...rewritten];
  }

  private resultsOf(known: Situation, call: Application, open: readonly FunctionSymbol[]): Outcome[] {
    const f = call.symbol;
    spend(1 + open.length);
    if (!this.defined.has(f)) return [[known, call]];
    if (!this.lemmas.has(f))
      return this.unfolded.has(f) && !open.includes(f) ? this.unfold(known, call, open) : [[known, freshVariable()]];
    return this.lemmas.get(f).cases.flatMap((entry) => {
      const renamed = renaming();
      const [result, facts] = [renamed(entry.result), entry.facts.map((fact) => mapTerms(fact, renamed))];
      const fitting = this.assume(known, call, renamed(entry.call), [result], facts);
      return fitting.map((situation): Outcome => [situation, result]);
    });
  }

  private areNormal(terms: readonly Term[], sigma: Substitution): boolean {
    const memo = new Map<Term, Term>();
    return terms.every((t) => isNormal(substitute(t, sigma, memo), this.q));
  }
}
