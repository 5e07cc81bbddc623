import { withLimits } from "@noether/checker";
import {
  Evaluator,
  type InductiveLemmas,
  isInnermost,
  type Knowledge,
  type PairProblem,
  passagesOf,
} from "@noether/checker/plain";
import {
  type Application,
  cached,
  definedSymbols,
  type FunctionSymbol,
  type Rule,
  symbolsOf,
} from "@noether/checker/terms";
import type { Amount } from "../../../encoding/ranges.ts";
import type { Attempt, Context } from "../../../techniques/technique.ts";
import { Invariant } from "./invariants.ts";
import { findRanks } from "./ranking.ts";
import { type Measuring, Vocabulary } from "./vocabulary.ts";

export interface LemmaSearch {
  readonly measuring: Measuring;
  /** The kernel's work that it may cause, in thousands, at effort 1. */
  readonly work: Amount;
}

const MAX_RULES = 80;
const MAX_PAIRS = 30;

function reachable<T>(from: readonly T[], successors: (node: T) => readonly T[]): Set<T> {
  const found = new Set(from);
  for (const node of found) for (const next of successors(node)) found.add(next);
  return found;
}

/** Nodes that every cycle passes. It prefers those of low cost, and then those with many edges. */
function cutPoints<T>(nodes: readonly T[], successors: (node: T) => readonly T[], cost: (node: T) => number): T[] {
  const cut = nodes.filter((node) => successors(node).includes(node));
  const onward = (node: T): T[] => successors(node).filter((next) => !cut.includes(next));
  for (;;) {
    const cyclic = nodes.filter((node) => !cut.includes(node) && reachable(onward(node), onward).has(node));
    if (cyclic.length === 0) return cut;
    const degree = (node: T): number => onward(node).length * cyclic.filter((n) => onward(n).includes(node)).length;
    cut.push(cyclic.sort((a, b) => cost(a) - cost(b) || degree(b) - degree(a))[0]!);
  }
}

/** A rule that tests for constants is likely the second half of a conditional, where the condition is out of sight. */
const constantsIn = ({ lhs }: Rule): number =>
  (lhs as Application).args.filter((t) => t.depth === 1 && t.size === 1).length;

/** Lemmas for the recursive functions that the pairs call, and ranks that fall by them. */
export function findLemmas(problem: PairProblem, search: LemmaSearch, { budget }: Context): Attempt<InductiveLemmas> {
  const { pairs, q } = problem;
  if (!isInnermost(problem) || pairs.length > MAX_PAIRS) return "failed";
  const defined = definedSymbols(problem.rules);
  const rulesOf = cached((f: FunctionSymbol) => problem.rules.filter(({ lhs }) => (lhs as Application).symbol === f));
  const callsIn = (rules: readonly Rule[]): FunctionSymbol[] =>
    [...symbolsOf(rules.map(({ rhs }) => rhs))].filter((f) => defined.has(f));
  const callees = cached((f: FunctionSymbol) => callsIn(rulesOf(f)));
  const called = reachable(callsIn(pairs), callees);
  const rules = [...called].flatMap(rulesOf);
  if (rules.length > MAX_RULES) return "failed";
  const vocabulary = new Vocabulary(pairs, rules, called, search.measuring);
  if (search.measuring === "elements" && vocabulary.measures.lists.length === 0) return "failed";

  const recursive = cutPoints([...called], callees, (f) => Math.min(...rulesOf(f).map(constantsIn)) + f.arity / 10);
  const unfolded = [...called].filter((f) => !recursive.includes(f));
  const invariants = new Map(recursive.map((f) => [f, new Invariant(f, vocabulary)]));
  const knowledge = (): Knowledge => ({
    ...vocabulary.measures,
    lemmas: [...invariants.values()].map(({ lemma }) => lemma),
    unfolded,
  });
  const needs = cached((f: FunctionSymbol) => reachable(callees(f), (g) => (invariants.has(g) ? [] : callees(g))));
  const height = cached((f: FunctionSymbol) => reachable([f], callees).size);

  return withLimits({ work: 1000 * search.work * budget.effort }, () => {
    for (const open = new Set(recursive); open.size > 0; ) {
      budget.check();
      const f = [...open].sort((a, b) => height(a) - height(b))[0]!;
      open.delete(f);
      if (!invariants.get(f)!.widen(new Evaluator(problem.rules, q, knowledge()))) continue;
      for (const caller of recursive) if (needs(caller).has(f)) open.add(caller);
    }
    const evaluator = new Evaluator(problem.rules, q, knowledge());
    const steps = passagesOf(evaluator, pairs, pairs);
    const successors = cached((pair: Rule) => [
      ...new Set(steps.filter(({ from }) => from === pair).map(({ to }) => to)),
    ]);
    const ranked = cutPoints(pairs, successors, constantsIn);
    const passages = ranked.length < pairs.length ? passagesOf(evaluator, pairs, ranked) : steps;
    const ranks = findRanks(evaluator, ranked, passages, budget);
    return ranks ? { step: "inductive-lemmas", ...knowledge(), ranks } : "failed";
  });
}
