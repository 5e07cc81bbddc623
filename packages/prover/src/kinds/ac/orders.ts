import {
  type AcMonotoneReductionPair,
  type AcPairProblem,
  type AcProblem,
  type AcReductionPair,
  type AcRuleRemoval,
  equationsOf,
  withEquationsAsRules,
} from "@noether/checker/kinds";
import type { ReductionPair } from "@noether/checker/plain";
import { memberOf } from "@noether/checker/terms";
import { usableAtMost } from "../../encoding/usable.ts";
import { findOrder, type OrderSearch, type Query } from "../../techniques/find-order.ts";
import { assertWeak, removePairs, removeSome } from "../../techniques/orders.ts";
import { type Attempt, type Context, hole } from "../../techniques/technique.ts";

export function removeRulesModulo(
  { rules, theory }: AcProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<AcRuleRemoval>> {
  return removeSome("ac-rule-removal", { rules, weak: equationsOf(theory) }, search, context);
}

/** To remove a weak pair is progress too: the one that selects a part of a sum is often the hardest to orient. */
export async function removePairsModulo(
  problem: AcPairProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<AcReductionPair>> {
  const found = await removePairs(withEquationsAsRules(problem), search, context);
  return typeof found === "string" ? found : { ...(found as ReductionPair), step: "ac-reduction-pair" };
}

/** The rules that are not usable go too, but an equation that is not usable stays, so that is no progress. */
export async function removePairsAndRulesModulo(
  problem: AcPairProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<AcMonotoneReductionPair>> {
  const { pairs } = problem;
  const usable = usableAtMost(withEquationsAsRules(problem));
  const rules = problem.rules.filter(memberOf(usable));
  const all = [...pairs, ...usable];
  const needs = rules.length < problem.rules.length ? "any" : "some";
  const strict = [...pairs, ...rules];
  const query: Query = { rules: all, shape: "monotone", strict, needs, constrain: assertWeak(all) };
  const found = await findOrder(search, query, context);
  if (typeof found === "string") return found;
  const isStrict = memberOf(found.strict);
  const removed = { removedPairs: pairs.filter(isStrict), removedRules: rules.filter(isStrict) };
  return { step: "ac-monotone-reduction-pair", order: found.orderOn(all), ...removed, usable, proof: hole() };
}
