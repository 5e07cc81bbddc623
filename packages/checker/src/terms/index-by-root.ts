import { cached } from "../cached.ts";
import { spend } from "../limits.ts";
import type { Rule, Rules } from "./rule.ts";
import type { FunctionSymbol } from "./symbol.ts";
import type { Term } from "./term.ts";

/** For a term, the items whose pattern may unify with it as far as the roots tell. */
export function indexByRoot<T>(items: readonly T[], patternOf: (item: T) => Term): (t: Term) => readonly T[] {
  spend(items.length);
  const byRoot = new Map<FunctionSymbol, T[]>();
  const anywhere: T[] = [];
  for (const item of items) {
    const pattern = patternOf(item);
    if (pattern.kind === "variable") anywhere.push(item);
    else if (byRoot.has(pattern.symbol)) byRoot.get(pattern.symbol)!.push(item);
    else byRoot.set(pattern.symbol, [item]);
  }
  return (t) => {
    const rooted = t.kind === "variable" ? undefined : (byRoot.get(t.symbol) ?? []);
    return !rooted ? items : anywhere.length === 0 ? rooted : [...rooted, ...anywhere];
  };
}

/** The rules that may apply at the root of a term. */
export const candidates: (rules: Rules) => (t: Term) => readonly Rule[] = cached((rules: Rules) =>
  indexByRoot(rules, (rule) => rule.lhs),
);
