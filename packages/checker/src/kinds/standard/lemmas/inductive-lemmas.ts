import type { Goal } from "../../../goal.ts";
import { combination, entails, type LinearForm } from "../../../numbers/linear.ts";
import { condition, demand } from "../../../rejection.ts";
import type { Rule, Rules } from "../../../terms/rule.ts";
import { match, substitute } from "../../../terms/substitution.ts";
import type { Term } from "../../../terms/term.ts";
import { INNERMOST } from "../../plain/conditions.ts";
import { type PairProblem, pairStep } from "../../plain/problem.ts";
import { checkRootsUndefined } from "../../plain/rewriting/dependency-pairs.ts";
import { isInnermost } from "../../plain/rewriting/strategy.ts";
import {
  ANY,
  anyTermOf,
  Evaluator,
  type InductiveLemma,
  type Knowledge,
  type LemmaCase,
  renaming,
  type Situation,
} from "./evaluation.ts";
import { type LinearSum, mapTerms } from "./quantities.ts";

const LEMMA_INDUCTIVE = condition("lemma-inductive", "each way in which a call ends must fit one case of its lemma");
const CYCLES_RANKED = condition("cycles-ranked", "each cycle of pairs must have a pair with a rank");
const RANK_DECREASES = condition("rank-decreases", "the rank must decrease from one ranked pair to the next");

export interface PairRank {
  readonly pair: Rule;
  /** Over the variables of the pair, the most significant first. */
  readonly rank: readonly LinearSum[];
}

export interface InductiveLemmas extends Knowledge {
  readonly step: "inductive-lemmas";
  readonly ranks: readonly PairRank[];
}

/** A piece of a chain from one ranked pair to the next, with the renamings under which the two stand in it. */
export interface Passage {
  readonly from: Rule;
  readonly to: Rule;
  readonly situation: Situation;
  readonly source: (t: Term) => Term;
  readonly target: (t: Term) => Term;
}

/** By induction on the length of the sequence: those of the calls in a right side are shorter. */
function checkLemma(evaluator: Evaluator, { symbol, cases }: InductiveLemma): void {
  const call = anyTermOf(symbol);
  for (const [situation, result] of evaluator.unfold(ANY, call)) {
    const instances = [call, result].map((t) => substitute(t, situation.sigma));
    const premises = evaluator.premises(situation);
    const fits = (entry: LemmaCase): boolean => {
      const renamed = renaming();
      const theta = match([renamed(entry.call), renamed(entry.result)], instances);
      if (!theta) return false;
      const facts = entry.facts.map((fact) => mapTerms(fact, (t) => substitute(renamed(t), theta)));
      return facts.every((fact) => entails(premises, evaluator.form(situation, fact)));
    };
    demand(cases.some(fits), LEMMA_INDUCTIVE, { symbol, term: instances[0]! });
  }
}

/** Each infinite chain ends in a sequence of instances of these. `ranked` has a variant of some of the pairs. */
export function passagesOf(evaluator: Evaluator, pairs: Rules, ranked: Rules): Passage[] {
  const variants = new Map(ranked.map((pair) => [pair.key, pair]));
  const all = pairs.map((pair) => variants.get(pair.key) ?? pair);
  const passagesFrom = (from: Rule): Passage[] => {
    const source = renaming();
    const follow = (known: Situation, rhs: Term, path: Rules): Passage[] =>
      evaluator.evaluate(known, rhs).flatMap(([evaluated, value]) =>
        all.flatMap((to) => {
          const target = renaming();
          return evaluator.assume(evaluated, value, target(to.lhs), [value]).flatMap((situation) => {
            if (variants.has(to.key)) return [{ from, to, situation, source, target }];
            demand(!path.includes(to), CYCLES_RANKED, { rule: to });
            return follow(situation, target(to.rhs), [...path, to]);
          });
        }),
      );
    return follow({ ...ANY, normal: [source(from.lhs)] }, source(from.rhs), [from]);
  };
  // From a pair without a rank, this shows only that a chain soon comes to one with a rank.
  return all.flatMap(passagesFrom).filter(({ from }) => variants.has(from.key));
}

/** Some component falls and was at least 0, and none before it rises (Bradley, Manna and Sipma). */
function decreases(premises: LinearForm[], before: LinearForm[], after: LinearForm[]): boolean {
  for (const [i, form] of before.entries()) {
    const fall = combination([
      [1n, form],
      [-1n, after[i] ?? new Map()],
    ]);
    if (!entails(premises, fall)) return false;
    if (entails(premises, fall, 1n) && entails(premises, form)) return true;
  }
  return false;
}

/**
 * In an innermost chain each right side is evaluated to a normal form, so the lemmas tell how the next pair's arguments
 * relate to the last one's. The first component of the ranks that falls infinitely often would fall below 0.
 */
function inductiveLemmas(problem: PairProblem, step: InductiveLemmas): Goal[] {
  demand(isInnermost(problem), INNERMOST);
  checkRootsUndefined(problem);
  const evaluator = new Evaluator(problem.rules, problem.q, step);
  for (const lemma of step.lemmas) checkLemma(evaluator, lemma);
  const ranks = new Map(step.ranks.map(({ pair, rank }) => [pair, rank]));
  for (const { from, to, situation, source, target } of passagesOf(evaluator, problem.pairs, [...ranks.keys()])) {
    const rankOf = (pair: Rule, renamed: (t: Term) => Term): LinearForm[] =>
      ranks.get(pair)!.map((sum) => evaluator.form(situation, mapTerms(sum, renamed)));
    const isSmaller = decreases(evaluator.premises(situation), rankOf(from, source), rankOf(to, target));
    demand(isSmaller, RANK_DECREASES, { rule: from, other: to });
  }
  return [];
}

const SOURCE =
  "docs/kinds/standard.md, after Fuhs, Giesl, Parting, Schneider-Kamp and Swiderski, Proving Termination by Dependency Pairs and Inductive Theorem Proving (2011)";
export const INDUCTIVE_LEMMAS = pairStep("inductive-lemmas", inductiveLemmas, SOURCE);
