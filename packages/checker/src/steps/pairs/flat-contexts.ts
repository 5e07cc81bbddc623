import { finite, type Goal } from "../../goal.ts";
import type { PairProblem } from "../../problem.ts";
import type { FinitenessProof } from "../../proof.ts";
import { demand } from "../../rejection.ts";
import { checkRootsUndefined } from "../../rewriting/dependency-pairs.ts";
import { flatClosure, innerSymbols } from "../../rewriting/flat-contexts.ts";
import { simulatePairs } from "../../rewriting/simulation.ts";
import { definedSymbols, Rule, type Rules } from "../../terms/rule.ts";
import type { FunctionSymbol } from "../../terms/symbol.ts";
import { app, isLinear, type Term } from "../../terms/term.ts";

export interface PairFlatContexts {
  readonly step: "pair-flat-contexts";
  /** A unary symbol Δ that is put around each argument of a pair. */
  readonly block: FunctionSymbol;
  /** If given, at least the blocked pairs. */
  readonly pairs?: Rules;
  /** For each rule, itself or its closure. Unless given, the rules that change their root are closed. */
  readonly rules?: Rules;
  readonly proof: FinitenessProof;
}

/**
 * Flat context closure for pairs (Sternagel and Thiemann, Signature Extensions Preserve Termination): with Δ around the
 * arguments of pairs and of foreign symbols, every redex lies directly below Δ or a symbol of the problem.
 */
export function pairFlatContexts(problem: PairProblem, step: PairFlatContexts): Goal[] {
  const { block } = step;
  demand(problem.q.length === 0, "no-strategy");
  checkRootsUndefined(problem);
  demand(block.arity === 1, "block-unary", { symbol: block });
  demand(!definedSymbols(problem.rules).has(block), "symbol-undefined", { symbol: block });
  for (const rule of problem.rules) demand(isLinear(rule.lhs), "left-linear", { rule });
  const blocked = (t: Term): Term =>
    t.kind === "variable"
      ? t
      : app(
          t.symbol,
          t.args.map((u) => app(block, [u])),
        );
  const ofPair = ({ lhs, rhs }: Rule): Rules => [new Rule(blocked(lhs), blocked(rhs))];
  const ofRule = flatClosure(innerSymbols(problem).add(block), step.rules);
  return [finite(simulatePairs(problem, { ofPair, ofRule, auxiliary: [] }, step), step.proof)];
}
