import { spend } from "../limits.ts";
import { app, fold, type Term, type Variable } from "./term.ts";

export type Substitution = ReadonlyMap<Variable, Term>;

/** tσ. A memo may be shared between calls with the same σ. */
export function substitute(term: Term, sigma: Substitution, memo?: Map<Term, Term>): Term {
  return fold<Term>(term, (t, args) => (t.kind === "variable" ? (sigma.get(t) ?? t) : app(t.symbol, args)), memo);
}

/** Two different symbols at one of the top positions. Most attempts to match or unify end here, before they allocate. */
export function clashes(s: Term, t: Term, levels = 5): boolean {
  if (levels === 0 || s.kind === "variable" || t.kind === "variable") return false;
  if (s.symbol !== t.symbol) return true;
  spend(s.args.length);
  for (let i = 0; i < s.args.length; i++) if (clashes(s.args[i]!, t.args[i]!, levels - 1)) return true;
  return false;
}

/** The σ that turns each pattern into the term at the same index, if there is one. */
export function match(patterns: readonly Term[], terms: readonly Term[]): Substitution | undefined {
  spend(1);
  if (patterns.length > 0 && clashes(patterns[0]!, terms[0]!)) return undefined;
  const sigma = new Map<Variable, Term>();
  const [left, right] = [[...patterns], [...terms]];
  for (let p = left.pop(); p; p = left.pop()) {
    spend(1);
    const t = right.pop()!;
    if (p.kind === "variable") {
      if ((sigma.get(p) ?? t) !== t) return undefined;
      sigma.set(p, t);
    } else {
      if (t.kind === "variable" || t.symbol !== p.symbol) return undefined;
      for (const arg of p.args) left.push(arg);
      for (const arg of t.args) right.push(arg);
    }
  }
  return sigma;
}
