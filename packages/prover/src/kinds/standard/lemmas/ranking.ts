// Lexicographic linear ranks, found greedily (Alias, Darte, Feautrier and Gonnord) from the generators of each passage.

import { type Evaluator, mapTerms, type PairRank, type Passage, type Quantity } from "@noether/checker/plain";
import { type Rule, type Rules, type Term, variablesOf } from "@noether/checker/terms";
import type { Budget } from "../../../budget.ts";
import { type Form, feasibility } from "../../../solver/linear/simplex.ts";
import { dot, gcd, type Vector } from "../../../solver/polyhedron.ts";
import { alone, observe, sumOf } from "./observation.ts";
import { sizeOf } from "./vocabulary.ts";

/** At one generator of a passage, the rank before it and its fall, as forms over the unknown factors of all ranks. */
interface Sample {
  readonly isPoint: boolean;
  readonly before: Vector;
  readonly fall: Vector;
}

/** Each factor is the difference of two unknowns that are at least 0. */
function atLeast(form: Vector, bound: number): Form {
  const terms = new Map<number, number>();
  for (const [i, a] of form.entries()) if (a !== 0) terms.set(2 * i, a).set(2 * i + 1, -a);
  return { constant: -bound, terms };
}

const distinct = (vectors: readonly Vector[]): Vector[] => [...new Map(vectors.map((v) => [v.join(), v])).values()];

/** Factors under which no passage raises the rank, and the strict ones lower it from 0 or above. */
function solve(all: readonly Sample[][], strict: readonly Sample[], budget: Budget): Vector | undefined {
  const forms = [
    ...distinct(strict.filter(({ isPoint }) => isPoint).map(({ fall }) => fall)).map((form) => atLeast(form, 1)),
    ...distinct([...strict.map(({ before }) => before), ...all.flat().map(({ fall }) => fall)]).map((form) =>
      atLeast(form, 0),
    ),
  ];
  const found = feasibility(forms, budget);
  if ("conflicts" in found) return undefined;
  const value = (unknown: number): number => found.numerators.get(unknown) ?? 0;
  const factors = strict[0]!.fall.map((_, i) => value(2 * i) - value(2 * i + 1));
  const divisor = factors.reduce(gcd);
  return factors.map((factor) => factor / divisor);
}

export function findRanks(
  evaluator: Evaluator,
  ranked: Rules,
  passages: readonly Passage[],
  budget: Budget,
): PairRank[] | undefined {
  const places = new Map<Rule, { readonly offset: number; readonly quantities: Quantity[] }>();
  let width = 0;
  for (const pair of ranked) {
    places.set(pair, { offset: width, quantities: variablesOf([pair.lhs]).map(sizeOf) });
    width += 1 + places.get(pair)!.quantities.length;
  }
  const samplesOf = ({ from, to, situation, source, target }: Passage): Sample[] => {
    budget.check();
    const sums = (pair: Rule, renamed: (t: Term) => Term) =>
      places.get(pair)!.quantities.map((quantity) => mapTerms(alone(quantity), renamed));
    const placed = (pair: Rule, values: Vector): Vector =>
      Array.from({ length: width }, (_, i) => values[i - places.get(pair)!.offset] ?? 0);
    const first = sums(from, source);
    return observe(evaluator, situation, [...first, ...sums(to, target)]).map(([scale, ...values]) => {
      const before = placed(from, [scale!, ...values.slice(0, first.length)]);
      const after = placed(to, [scale!, ...values.slice(first.length)]);
      return { isPoint: scale !== 0, before, fall: before.map((a, i) => a - after[i]!) };
    });
  };

  const levels: Vector[] = [];
  let open = [...new Map(passages.map(samplesOf).map((samples) => [JSON.stringify(samples), samples])).values()];
  while (open.length > 0) {
    let level: Vector | undefined;
    for (const strict of [open.flat(), ...open]) level ??= solve(open, strict, budget);
    if (!level) return undefined;
    const factors = level;
    const falls = ({ isPoint, before, fall }: Sample): boolean =>
      dot(before, factors) >= 0 && (!isPoint || dot(fall, factors) > 0);
    open = open.filter((samples) => !samples.every(falls));
    levels.push(factors);
  }
  return [...places].map(([pair, { offset, quantities }]) => ({
    pair,
    rank: levels.map((factors) => sumOf(factors.slice(offset, offset + 1 + quantities.length), quantities)),
  }));
}
