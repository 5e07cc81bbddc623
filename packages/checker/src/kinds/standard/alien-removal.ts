import type { Goal, Proof } from "../../goal.ts";
import { condition, demand } from "../../rejection.ts";
import { memberOf, type Rules, sidesOf, without } from "../../terms/rule.ts";
import { isLinear, symbolsOf } from "../../terms/term.ts";
import { NO_STRATEGY } from "../plain/conditions.ts";
import { finite, type PairProblem, pairStep } from "../plain/problem.ts";

const ROOTS_ALIEN = condition(
  "roots-alien",
  "both sides of a removed rule need a root that occurs in no pair and in no rule that stays",
);

export interface AlienRemoval {
  readonly step: "alien-removal";
  readonly removed: Rules;
  readonly proof: Proof;
}

/**
 * A term with a root of a removed rule keeps such a root for ever, and nothing that stays looks at it. With one variable
 * in place of all such terms, a chain is still one. Only a rule that is not left-linear can then apply anew.
 */
function alienRemoval(problem: PairProblem, { removed, proof }: AlienRemoval): Goal[] {
  demand(problem.q.length === 0, NO_STRATEGY);
  const rules = without(problem.rules, removed);
  const own = symbolsOf(sidesOf([...problem.pairs, ...rules]));
  for (const rule of problem.rules.filter(memberOf(removed))) {
    for (const side of [rule.lhs, rule.rhs])
      demand(side.kind === "application" && !own.has(side.symbol), ROOTS_ALIEN, { rule });
  }
  return [finite({ ...problem, rules, minimal: problem.minimal && rules.every(({ lhs }) => isLinear(lhs)) }, proof)];
}

const SOURCE =
  "docs/kinds/standard.md, after Giesl and Arts, Verification of Erlang Processes by Dependency Pairs (2001), Theorem 16";
export const ALIEN_REMOVAL = pairStep("alien-removal", alienRemoval, SOURCE);
