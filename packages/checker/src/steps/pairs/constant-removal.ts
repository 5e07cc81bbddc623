import { finite, type Goal } from "../../goal.ts";
import type { PairProblem } from "../../problem.ts";
import { isInnermost } from "../../problem.ts";
import type { FinitenessProof } from "../../proof.ts";
import { demand } from "../../rejection.ts";
import { overlaps } from "../../rewriting/critical-pairs.ts";
import { checkRootsUndefined } from "../../rewriting/dependency-pairs.ts";
import { isNormal } from "../../rewriting/strategy.ts";
import { definedSymbols, leftSides, Rule, type Rules } from "../../terms/rule.ts";
import { substitute } from "../../terms/substitution.ts";
import type { FunctionSymbol } from "../../terms/symbol.ts";
import { argsOf, hasSubterm, type Term, variablesOf } from "../../terms/term.ts";

export interface ConstantRemoval {
  readonly step: "constant-removal";
  /** A ground term c. */
  readonly term: Term;
  /** For each pair f(s…) → g(t…), a pair f′(s…, x) → g′(t′…, x) with a new x, where t′ has x for some occurrences of c. */
  readonly pairs: readonly { readonly from: Rule; readonly to: Rule }[];
  readonly proof: FinitenessProof;
}

/**
 * The removal of complex constants that prepares bounded increase: c has one innermost normal form at most, and a chain
 * that passes it along in a further argument need not compute it again.
 */
export function constantRemoval(problem: PairProblem, { term, pairs, proof }: ConstantRemoval): Goal[] {
  const { rules, q } = problem;
  demand(isInnermost(problem), "innermost");
  demand(variablesOf([term]).length === 0, "term-ground", { term });
  checkRootsUndefined(problem);
  for (const { outer, inner, position, left, right } of isNormal(term, leftSides(rules))
    ? []
    : overlaps(rules, rules)) {
    demand(position.length > 0 || left === right, "overlaps-trivial", { rule: outer, other: inner });
  }
  const seen = definedSymbols([...rules, ...q.map((t) => new Rule(t, t))]);
  const roots = new Map<FunctionSymbol, FunctionSymbol>();
  const listed = new Map(pairs.map((entry) => [entry.from.key, entry]));
  const next: Rules = problem.pairs.map((rule) => {
    demand(listed.has(rule.key), "rules-complete", { rule });
    const { from, to } = listed.get(rule.key)!;
    const x = argsOf(to.lhs).at(-1);
    demand(x?.kind === "variable" && !hasSubterm(from.lhs, x), "variable-fresh", { rule: to });
    for (const [old, extended, sigma] of [
      [from.lhs, to.lhs, new Map()],
      [from.rhs, to.rhs, new Map([[x, term]])],
    ] as const) {
      demand(old.kind === "application" && extended.kind === "application", "pair-extended", { rule, other: to });
      const fits =
        extended.args.length === old.args.length + 1 &&
        extended.args.at(-1) === x &&
        old.args.every((arg, i) => arg === substitute(extended.args[i]!, sigma));
      demand(fits && (roots.get(old.symbol) ?? extended.symbol) === extended.symbol, "pair-extended", {
        rule,
        other: to,
      });
      demand(!seen.has(extended.symbol), "symbol-undefined", { symbol: extended.symbol });
      roots.set(old.symbol, extended.symbol);
    }
    return to;
  });
  return [finite({ ...problem, pairs: next }, proof)];
}
