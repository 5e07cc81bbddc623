import {
  argumentsOf,
  type FunctionSymbol,
  type RewriteProblem,
  type Rule,
  sidesOf,
  spend,
  symbolsOf,
  type Term,
  type TerminationProof,
} from "@noether/checker";
import type { Budget } from "../budget.ts";
import { argument, constant, sum } from "../encoding/algebras/expressions.ts";
import { type Form, interiorPoint, valueAt } from "../solver/cone.ts";
import { type Attempt, hole } from "./technique.ts";

/** A pivot takes the square of this in operations on long numbers. */
export const MAX_WEIGHTS = 150;

/** How much more often each symbol and variable occurs on the left than on the right. */
function balanceOf({ lhs, rhs }: Rule): Map<FunctionSymbol | Term, number> {
  spend(lhs.size + rhs.size);
  const balance = new Map<FunctionSymbol | Term, number>();
  const add = (t: Term, sign: number): void => {
    const key = t.kind === "variable" ? t : t.symbol;
    balance.set(key, (balance.get(key) ?? 0) + sign);
    if (t.kind === "application") for (const arg of t.args) add(arg, sign);
  };
  add(lhs, 1);
  add(rhs, -1);
  return balance;
}

/** Removes every rule that some weights of the symbols can remove. Finding them, of any size, is a linear program. */
export function removeByWeights({ rules, relative }: RewriteProblem, budget: Budget): Attempt<TerminationProof> {
  const all = [...rules, ...relative];
  const symbols = [...symbolsOf(sidesOf(all))];
  if (symbols.length > MAX_WEIGHTS) return "failed";
  const indices = new Map<FunctionSymbol | Term, number>(symbols.map((f, i) => [f, i]));
  const forms: Form[] = [];
  for (const rule of all) {
    const balance = [...balanceOf(rule)].filter(([, count]) => count !== 0);
    if (balance.some(([key, count]) => !indices.has(key) && count < 0)) return "failed";
    forms.push(balance.filter(([key]) => indices.has(key)).map(([f, count]) => [indices.get(f)!, count]));
  }
  const weights = interiorPoint(forms, symbols.length, budget);
  const removed = all.filter((_, i) => valueAt(forms[i]!, weights) > 0n);
  if (removed.length === 0) return "failed";
  const interpretations = symbols.map((symbol, i) => ({
    symbol,
    value: sum([...argumentsOf(symbol).map(argument), constant(weights[i]!)]),
  }));
  const order = { kind: "polynomial", interpretations } as const;
  return { step: "rule-removal", order, ...(removed.length < all.length && { removed }), proof: hole() };
}
