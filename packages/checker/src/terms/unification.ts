import { spend } from "../limits.ts";
import { clashes, type Substitution } from "./substitution.ts";
import { app, type Term, type Variable } from "./term.ts";

/**
 * An idempotent most general unifier, by Huet's algorithm: merge classes of subterms, then look for a cycle.
 * Of two variables, the one from t is bound.
 */
export function unify(s: Term, t: Term): Substitution | undefined {
  spend(1);
  if (clashes(s, t)) return undefined;
  const link = new Map<Term, Term>();
  const find = (u: Term): Term => {
    let root = u;
    for (let next = link.get(root); next; next = link.get(root)) {
      spend(1);
      root = next;
    }
    return root;
  };
  for (const open = [s, t]; open.length > 0; ) {
    spend(2);
    const b = find(open.pop()!);
    const a = find(open.pop()!);
    if (a === b) continue;
    if (b.kind === "variable") link.set(b, a);
    else if (a.kind === "variable") link.set(a, b);
    else if (a.symbol !== b.symbol) return undefined;
    else {
      link.set(b, a);
      for (let i = 0; i < a.args.length; i++) open.push(a.args[i]!, b.args[i]!);
    }
  }

  // A class maps to undefined while it is being resolved: meeting it again is a failed occurs check.
  const resolved = new Map<Term, Term | undefined>();
  const resolve = (u: Term): Term | undefined => {
    const root = find(u);
    if (root.kind === "variable") return root;
    if (resolved.has(root)) return resolved.get(root);
    resolved.set(root, undefined);
    const args: Term[] = [];
    for (const arg of root.args) {
      const value = resolve(arg);
      if (!value) return undefined;
      args.push(value);
    }
    resolved.set(root, app(root.symbol, args));
    return resolved.get(root);
  };
  if (!resolve(s)) return undefined;
  const sigma = new Map<Variable, Term>();
  for (const u of link.keys()) if (u.kind === "variable") sigma.set(u, resolve(u)!);
  return sigma;
}
