import type { FinitenessProof, TerminationProof } from "@noether/checker";
import { buildOrder } from "@noether/checker/orders";
import {
  isInnermost,
  type PairProblem,
  type RewriteProblem,
  type RuleRemoval,
  sourcesOf,
  usableRules,
} from "@noether/checker/plain";
import type { Rules } from "@noether/checker/terms";
import type { Encoding } from "../encoding/encoding.ts";
import { encodeUsable, usableAtMost } from "../encoding/usable.ts";
import type { Circuit } from "../solver/circuit.ts";
import { findOrder, type OrderSearch, type Query } from "./find-order.ts";
import { type Attempt, type Context, hole } from "./technique.ts";

export function assertWeak(rules: Rules): Query["constrain"] {
  return (order: Encoding, circuit: Circuit) => {
    for (const { lhs, rhs } of rules) circuit.assert(order.atLeast(lhs, rhs));
  };
}

/** A monotone order that removes some of the rules, as the step of this name. The `weak` ones stay. */
export async function removeSome<const Step extends string>(
  step: Step,
  { rules: strict, weak = [], isFrozen }: Pick<Query, "rules" | "isFrozen"> & { readonly weak?: Rules },
  search: OrderSearch,
  context: Context,
): Promise<Attempt<Omit<RuleRemoval, "step"> & { readonly step: Step }>> {
  const rules = [...strict, ...weak];
  const query: Query = { rules, shape: "monotone", isFrozen, strict, needs: "some", constrain: assertWeak(rules) };
  const found = await findOrder(search, query, context);
  if (typeof found === "string") return found;
  const removed = found.strict.length < strict.length && { removed: found.strict };
  return { step, order: found.orderOn(rules), ...removed, proof: hole() };
}

export function removeRules(
  { rules, relative }: RewriteProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<TerminationProof>> {
  return removeSome("rule-removal", { rules: [...rules, ...relative] }, search, context);
}

const allowsUsable = (problem: PairProblem): boolean => problem.minimal || isInnermost(problem);

/** A reduction pair that removes some pairs, with the rules that are usable under its own filter. */
export async function removePairs(
  problem: PairProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<FinitenessProof>> {
  const { pairs } = problem;
  const filters = allowsUsable(problem) && search.template.kind !== "path-order";
  const constrain: Query["constrain"] = (order, circuit) => {
    assertWeak(filters ? pairs : [...pairs, ...problem.rules])(order, circuit);
    if (!filters) return;
    for (const [{ lhs, rhs }, isUsable] of encodeUsable(problem, order.regards, circuit)) {
      circuit.assert(-isUsable, order.atLeast(lhs, rhs));
    }
  };
  const rules = [...pairs, ...(filters ? usableAtMost(problem) : problem.rules)];
  const found = await findOrder(search, { rules, shape: "free", strict: pairs, needs: "some", constrain }, context);
  if (typeof found === "string") return found;
  const usable = filters ? usableRules(problem, sourcesOf(pairs), buildOrder(found.orderOn(rules)).regards) : undefined;
  const order = found.orderOn([...pairs, ...(usable ?? problem.rules)]);
  return { step: "reduction-pair", order, removed: found.strict, ...(usable && { usable }), proof: hole() };
}

/** A monotone order that removes pairs or rules. The rules that are not usable go too. */
export async function removePairsAndRules(
  problem: PairProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<FinitenessProof>> {
  const { kind } = search.template;
  const usable =
    allowsUsable(problem) && kind !== "arctic" && kind !== "path-order" ? usableAtMost(problem) : undefined;
  const rules = [...problem.pairs, ...(usable ?? problem.rules)];
  const needs = usable && usable.length < problem.rules.length ? "any" : "some";
  const query: Query = { rules, shape: "monotone", strict: rules, needs, constrain: assertWeak(rules) };
  const found = await findOrder(search, query, context);
  if (typeof found === "string") return found;
  const isPair = new Set(problem.pairs);
  return {
    step: "monotone-reduction-pair",
    order: found.orderOn(rules),
    removedPairs: found.strict.filter((rule) => isPair.has(rule)),
    removedRules: found.strict.filter((rule) => !isPair.has(rule)),
    ...(usable && { usable }),
    proof: hole(),
  };
}
