import {
  argumentsAbove,
  type CounterCases,
  counterCases,
  type GivenPairsProblem,
  type InnermostRemoval,
  type LevelMapping,
  measureBy,
  type PairProblem,
  type Recurrence,
  type RestrictedProblem,
  type STANDARD_STEPS,
  type Strategy,
  type TreeAutomaton,
} from "@noether/checker/plain";
import { type Rule, sidesOf, type Term, variablesOf } from "@noether/checker/terms";
import type { Block, Formula, Row } from "../../model.ts";
import type { Context } from "../context.ts";
import { Orientation } from "../orders/orientation.ts";
import { joined, math, paragraph, rows, symbol, term } from "../phrases.ts";
import { orientedRules } from "../steps/pair-orders.ts";
import { sequenceRows } from "../steps/sequences.ts";
import { relativeRules, type Setting, split, termList, type Wordings } from "../steps/step.ts";
import { inQualifier, type Presentation } from "./presentation.ts";
import { automatonBlocks, state } from "./standard/automaton.ts";
import { lemmaBlocks } from "./standard/lemmas.ts";

function strategyBlocks({ q }: { readonly q: Strategy }): Block[] {
  return q.length === 0 ? [] : [paragraph`The arguments of a redex must contain no instance of`, termList(q)];
}

export const RESTRICTED_PRESENTATION: Presentation<RestrictedProblem> = {
  qualifier: () => " under the given strategy",
  fields: {
    rules: ({ rules }, context) => [context.list(rules)],
    relative: ({ relative }, context) => relativeRules(relative, context),
    q: strategyBlocks,
  },
  terms: ({ rules, relative, q }) => [...sidesOf([...rules, ...relative]), ...q],
};

export const GIVEN_PAIRS_PRESENTATION: Presentation<GivenPairsProblem> = {
  qualifier: ({ minimal }) => ` as a dependency pair problem${minimal ? " about minimal chains" : ""}`,
  fields: {
    pairs: ({ pairs }, context) => [context.list(pairs, "pair")],
    rules: ({ rules }, context) => (rules.length === 0 ? [] : [paragraph`with the rules`, context.list(rules)]),
    q: strategyBlocks,
    minimal: inQualifier,
  },
  terms: ({ pairs, rules, q }) => [...sidesOf([...pairs, ...rules]), ...q],
};

function treeAutomaton(step: TreeAutomaton, context: Context): Block[] {
  return [
    paragraph`Take the tree automaton with the final ${step.final.length === 1 ? "state" : "states"}
      ${joined(step.final.map(state), ", ")} and the transitions`,
    ...automatonBlocks(step, context),
    paragraph`It accepts some term and no normal form, and no step leads out of what it accepts. So each of its terms
      starts an infinite sequence.`,
  ];
}

function recurrence(step: Recurrence, context: Context): Block[] {
  const sequences = (start: Term, cases: CounterCases): Block[] => {
    if (cases.kind === "steps") return [sequenceRows({ start, steps: cases.steps }, context, cases.position)];
    const [least, greater] = counterCases(start, cases.variable, step);
    return [...sequences(least!, cases.zero), ...sequences(greater!, cases.successor)];
  };
  return [
    paragraph`Call ${term(step.zero)} a numeral, and also ${term(step.successor)} with a numeral for
      ${joined(
        variablesOf([step.successor]).map((x) => term(x)),
        ", ",
      )}. With numerals for its variables, ${term(step.start)} is an
      instance of the first term of one of these sequences:`,
    ...sequences(step.start, step.cases),
    paragraph`The marked part of each last term is again such an instance, so rewriting goes on forever.`,
  ];
}

const EXTENSIONS = {
  max: "by their greatest elements",
  min: "by their least elements",
  multiset: "as multisets",
  "dual-multiset": "as dual multisets, from the least element up",
} as const;

function levelMapping(step: LevelMapping, { problem, context }: Setting<PairProblem>): Block[] {
  const order = new Orientation(step.order, context);
  const [rules, measure] = [orientedRules(problem, step.usable), measureBy(step.levels)];
  const shown = (t: Term): Formula => {
    const entries = measure(t).map((entry) => math`(${term(entry.term)}, ${entry.level})`);
    return math`{${joined(entries, ", ")}}`;
  };
  const table = (sentence: string, pairs: readonly Rule[], sign: string): Block[] => {
    const row = (pair: Rule): Row => ({
      left: shown(pair.lhs),
      sign,
      right: shown(pair.rhs),
      label: context.label(pair),
    });
    return pairs.length === 0 ? [] : [paragraph`${sentence}`, rows(pairs.map(row))];
  };
  const measured = sidesOf(problem.pairs).flatMap((t) => measure(t).map((entry) => entry.term));
  const [removed, kept] = split(problem.pairs, step.removed);
  return [
    ...order.introductionFor([...measured, ...sidesOf(rules)]),
    paragraph`Measure each side of a pair by some of its terms, each with a level that breaks ties, and compare the
      measures ${EXTENSIONS[step.extension]}.`,
    ...table("These pairs decrease strictly and go:", removed, ">"),
    ...table("These pairs do not increase:", kept, "≥"),
    ...order.decrease(`No ${step.usable ? "usable " : ""}rule increases:`, rules, "rule", false),
    ...order.explanation(),
  ];
}

function innermostRemoval(step: InnermostRemoval, { problem, context }: Setting<PairProblem>): Block[] {
  const order = new Orientation(step.order, context);
  const [[strictPairs, weakPairs], [strictRules, weakRules]] = [
    split(problem.pairs, step.removedPairs),
    split(problem.rules, step.removedRules),
  ];
  const places = argumentsAbove(problem, step.removedRules)
    .filter((a, i, all) => all.findIndex((b) => a.symbol === b.symbol && a.argument === b.argument) === i)
    .map((place) => math`${symbol(place.symbol)}.${place.argument}`);
  return [
    ...order.introduction([...problem.pairs, ...problem.rules]),
    places.length === 0
      ? paragraph`No innermost chain applies a removed rule below the root, so the order need not be strictly monotone.`
      : paragraph`An innermost chain applies a removed rule only below the arguments ${joined(places, ", ")}, in which
          the order is strictly monotone.`,
    ...order.decrease("These pairs decrease strictly and go:", strictPairs, "pair", true),
    ...order.decrease("These rules decrease strictly and go:", strictRules, "rule", true),
    ...order.decrease("These pairs do not increase:", weakPairs, "pair", false),
    ...order.decrease("These rules do not increase:", weakRules, "rule", false),
    ...order.explanation(),
  ];
}

export const STANDARD_WORDINGS: Wordings<typeof STANDARD_STEPS> = {
  "right-ground": () => ({
    title: "Right-ground rules",
    blocks: () => [
      paragraph`No right side has a variable. Each has finitely many reducts, and none of them contains it again. So the
        rules terminate.`,
    ],
  }),
  "disjoint-union": (step, { problem, context }) => ({
    title: "Disjoint union",
    blocks: () => [
      paragraph`These rules share no symbol with the others, and neither collapse nor duplicate:`,
      context.recall(split([...problem.rules, ...problem.relative], step.part)[0], "rule"),
      paragraph`So it suffices that they terminate by themselves, and that the others do.`,
    ],
    branches: ["These rules", "The other rules"],
  }),
  "tree-automaton": (step, { context }) => ({
    title: "A regular language",
    blocks: () => treeAutomaton(step, context),
  }),
  recurrence: (step, { context }) => ({ title: "Recurring counters", blocks: () => recurrence(step, context) }),
  "alien-removal": (step, { problem, context }) => ({
    title: "Alien rules",
    blocks: () => [
      paragraph`The roots of both sides of these rules occur in no pair and in no other rule:`,
      context.recall(split(problem.rules, step.removed)[0], "rule"),
      paragraph`A chain stays one if all terms with such a root become one variable. So these rules go.`,
    ],
  }),
  "inductive-lemmas": (step, { context }) => ({ title: "Inductive lemmas", blocks: () => lemmaBlocks(step, context) }),
  "level-mapping": (step, setting) => ({ title: "Level mapping (SCNP)", blocks: () => levelMapping(step, setting) }),
  "innermost-removal": (step, setting) => ({
    title: "Innermost rule removal",
    blocks: () => innermostRemoval(step, setting),
  }),
  "given-strategy": () => ({
    title: "The given strategy",
    blocks: () => [paragraph`The steps that follow are about rewriting under this strategy.`],
  }),
  "given-pairs": () => ({
    title: "The given pairs",
    blocks: () => [
      paragraph`The roots of the pairs occur nowhere else, so they are like the pairs of a rewrite system.`,
    ],
  }),
};
