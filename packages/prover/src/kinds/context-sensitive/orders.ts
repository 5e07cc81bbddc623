import type { Proof } from "@noether/checker";
import {
  basicUsableRules,
  type ContextSensitivePairProblem,
  type ContextSensitiveProblem,
  csUsableRules,
  hiddenCalls,
  keepsFrozen,
  replacementMapOf,
} from "@noether/checker/kinds";
import { buildOrder } from "@noether/checker/orders";
import { everyArgument } from "@noether/checker/plain";
import {
  type Application,
  definedSymbols,
  type FunctionSymbol,
  fold,
  type Rule,
  type Rules,
  type Term,
} from "@noether/checker/terms";
import type { Encoding } from "../../encoding/encoding.ts";
import { type Bool, type Circuit, FALSE, TRUE } from "../../solver/circuit.ts";
import { findOrder, type OrderSearch, type Query } from "../../techniques/find-order.ts";
import { assertWeak, removeSome } from "../../techniques/orders.ts";
import { type Attempt, type Context, hole } from "../../techniques/technique.ts";

export function removeCsRules(
  { rules, replacementMap }: ContextSensitiveProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<Proof>> {
  const { isFrozen } = replacementMapOf(replacementMap);
  return removeSome("cs-rule-removal", { rules, isFrozen }, search, context);
}

/** Asserts that those of the candidates decrease weakly that are usable in the arguments that the order regards. */
function assertUsable(
  problem: ContextSensitivePairProblem,
  candidates: Rules,
  order: Encoding,
  circuit: Circuit,
): void {
  const mu = replacementMapOf(problem.replacementMap);
  const thaws = (rule: Rule): boolean => !keepsFrozen(rule, mu);
  // Whether the basic usable rules are enough may depend on the arguments that the order regards.
  const isBasic = basicUsableRules(problem, everyArgument)
    ? TRUE
    : problem.pairs.some(thaws)
      ? FALSE
      : circuit.unknown();
  const isUsable = new Map<FunctionSymbol, Bool>([...definedSymbols(candidates)].map((f) => [f, circuit.unknown()]));
  const memo = new Map<Term, Bool>();
  const visit = (t: Term, args: Bool[]): Bool => {
    if (t.kind === "variable") return TRUE;
    const below = args.map((arg, i) => {
      const enters = mu.isFrozen(t.symbol, i + 1) ? -isBasic : TRUE;
      if (arg === TRUE || enters === FALSE) return TRUE;
      return circuit.implies(circuit.and(enters, order.regards(t.symbol, i + 1)), arg);
    });
    return circuit.all([...below, isUsable.get(t.symbol) ?? TRUE]);
  };
  for (const { rhs } of problem.pairs) circuit.assert(fold(rhs, visit, memo));
  for (const t of isBasic === TRUE ? [] : hiddenCalls(problem.rules, mu)) circuit.assert(isBasic, fold(t, visit, memo));
  for (const rule of candidates) {
    const used = isUsable.get((rule.lhs as Application).symbol)!;
    circuit.assert(-used, circuit.and(order.atLeast(rule.lhs, rule.rhs), fold(rule.rhs, visit, memo)));
    if (thaws(rule)) circuit.assert(-used, -isBasic);
  }
}

export async function removeCsPairs(
  problem: ContextSensitivePairProblem,
  search: OrderSearch,
  context: Context,
): Promise<Attempt<Proof>> {
  const { pairs } = problem;
  const filters = search.template.kind !== "path-order";
  const candidates = filters ? csUsableRules(problem, everyArgument) : problem.rules;
  const rules = [...pairs, ...candidates];
  const constrain: Query["constrain"] = (order, circuit) => {
    assertWeak(filters ? pairs : rules)(order, circuit);
    if (filters) assertUsable(problem, candidates, order, circuit);
  };
  const found = await findOrder(search, { rules, shape: "free", strict: pairs, needs: "some", constrain }, context);
  if (typeof found === "string") return found;
  const usable = filters ? csUsableRules(problem, buildOrder(found.orderOn(rules)).regards) : undefined;
  const order = found.orderOn([...pairs, ...(usable ?? problem.rules)]);
  return { step: "cs-reduction-pair", order, removed: found.strict, ...(usable && { usable }), proof: hole() };
}
