import type { AlienRemoval, PairProblem } from "@noether/checker/plain";
import { type Rule, sidesOf, symbolsOf } from "@noether/checker/terms";
import { type Attempt, hole } from "../../techniques/technique.ts";

/** Removes all rules that rewrite only terms which the pairs cannot tell apart. The others may then be confluent. */
export function removeAliens({ pairs, rules, q }: PairProblem): Attempt<AlienRemoval> {
  if (q.length > 0) return "failed";
  const own = symbolsOf(sidesOf(pairs));
  const isAlien = ({ lhs, rhs }: Rule): boolean => [lhs, rhs].every((t) => t.kind !== "variable" && !own.has(t.symbol));
  for (let removed = rules; ; ) {
    const kept = removed.filter((rule) => !isAlien(rule));
    if (kept.length === 0) return removed.length > 0 ? { step: "alien-removal", removed, proof: hole() } : "failed";
    removed = removed.filter(isAlien);
    for (const f of symbolsOf(sidesOf(kept))) own.add(f);
  }
}
