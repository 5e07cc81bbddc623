import { finite, type Goal } from "../../goal.ts";
import { checkArgument, Table } from "../../orders/order.ts";
import { isInnermost, type PairProblem } from "../../problem.ts";
import type { FinitenessProof } from "../../proof.ts";
import { demand } from "../../rejection.ts";
import { checkRootsUndefined } from "../../rewriting/dependency-pairs.ts";
import { checkSequence, endOf, type RewriteStep } from "../../rewriting/sequence.ts";
import { memberOf, type Rule, type Rules, without } from "../../terms/rule.ts";
import type { FunctionSymbol } from "../../terms/symbol.ts";
import { hasSubterm, type Term } from "../../terms/term.ts";

export interface Projection {
  readonly symbol: FunctionSymbol;
  /** Counted from 1. */
  readonly argument: number;
}

export interface SubtermCriterion {
  readonly step: "subterm-criterion";
  /** A root without an entry projects to the whole term. */
  readonly projection: readonly Projection[];
  readonly removed: Rules;
  /** For a removed pair, steps from the projection of its left side to a term that contains that of its right side. */
  readonly sequences?: readonly { readonly pair: Rule; readonly steps: readonly RewriteStep[] }[];
  readonly proof: FinitenessProof;
}

/**
 * The subterm criterion (Hirokawa and Middeldorp): the projections of a minimal or innermost chain terminate, and on
 * terminating terms rewriting together with the proper subterm relation is well-founded.
 */
export function subtermCriterion(problem: PairProblem, step: SubtermCriterion): Goal[] {
  const { projection, removed, sequences = [], proof } = step;
  demand(problem.minimal || isInnermost(problem), "minimal-or-innermost");
  checkRootsUndefined(problem);
  const table = new Table(projection);
  for (const { symbol, argument } of projection) checkArgument(symbol, argument);
  const project = (t: Term): Term =>
    t.kind === "application" && table.has(t.symbol) ? t.args[table.get(t.symbol).argument - 1]! : t;

  const isRemoved = memberOf(removed);
  const rewritten = new Map(sequences.map((entry) => [entry.pair.key, entry]));
  const isRule = memberOf(sequences.length > 0 ? problem.rules : []);
  for (const rule of problem.pairs) {
    const { pair, steps } = rewritten.get(rule.key) ?? { pair: rule, steps: [] };
    const [start, t] = [project(pair.lhs), project(pair.rhs)];
    // The instance of a left side is Q-normal, so the first step follows Q.
    demand(steps.length <= 1 || problem.q.length === 0, "single-step", { rule });
    checkSequence({ start, steps }, isRule);
    const contains = hasSubterm(endOf({ start, steps }), t);
    if (isRemoved(rule)) demand(contains && (steps.length > 0 || start !== t), "projection-decreases", { rule });
    else demand(contains, "projection-kept", { rule });
  }
  return [finite({ ...problem, pairs: without(problem.pairs, removed) }, proof)];
}
