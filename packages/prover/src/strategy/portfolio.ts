// The techniques of the shipped strategies, grouped by cost. Within a group, those that gain most per second come first.
import type { AlgebraTemplate, Template } from "../encoding/template.ts";
import type { PlainTechnique } from "../kinds/plain/techniques.ts";
import type { Unfolding } from "../techniques/loops/unfolding.ts";
import { repeat, sequence, share } from "./combinators.ts";
import type { Strategy } from "./strategy.ts";

export const step = (kind: PlainTechnique["kind"]): Strategy => ({ kind });

export const loop = (unfolding: Unfolding, work: number): Strategy => share(0.08, { kind: "loop", unfolding, work });

export const loops = (work: number): Strategy =>
  sequence(loop("guided", 2 * work), loop("both", work), loop("backward", work));

export const evaluation = (work: number): Strategy => share(0.15, { kind: "loop", unfolding: "evaluation", work });

export const patterns = (work: number): Strategy => share(0.15, { kind: "nonloop", work });

export const nonloop: Strategy = patterns(400);

/** Automata with each of these numbers of states. */
export const automata = (...sizes: number[]): Strategy =>
  sequence(...sizes.map((states) => share(0.05, { kind: "tree-automaton", states, conflicts: 3000 })));

export const recurrence: Strategy = share(0.1, { kind: "recurrence", work: 1500 });

export const LEMMAS: readonly Strategy[] = (["length", "elements", "size"] as const).map((measuring) =>
  share(0.15, { kind: "inductive-lemmas", measuring, work: 3000 }),
);

export const bounds: Strategy = share(0.02, { kind: "bounds", work: 250 });

/** A class of orders, with the cap on its numbers. */
type Class = readonly [template: Template, cap: number];

const searcher =
  (kind: "rule-removal" | "reduction-pair" | "monotone-reduction-pair") =>
  ([template, cap]: Class): Strategy =>
    share(0.12, { kind, template, cap, conflicts: 3000 });

const [onRules, onPairs, onBoth] = [
  searcher("rule-removal"),
  searcher("reduction-pair"),
  searcher("monotone-reduction-pair"),
];

const matrix = (dimension: number, coefficients: number, cap: number): Class => [
  { kind: "matrix", dimension, coefficients },
  cap,
];
const arctic = (dimension: number, coefficients: number, negative: number, cap: number): Class => [
  { kind: "arctic", dimension, coefficients, negative },
  cap,
];
const wpo = (base: AlgebraTemplate, cap: number): Class => [{ kind: "wpo-pair", base }, cap];

const SUM: Class = [{ kind: "linear", constants: 2 }, 7];
const LARGE_SUM: Class = [{ kind: "linear", constants: 15 }, 40];
const MONUS: Class = [{ kind: "linear", constants: 2, negative: 1 }, 7];
const LINEAR: Class = [{ kind: "linear", coefficients: 2, constants: 3 }, 11];
const LARGE_LINEAR: Class = [{ kind: "linear", coefficients: 4, constants: 4 }, 30];
const RATIONAL: Class = [{ kind: "linear", coefficients: 2, constants: 2, denominator: 2 }, 15];
const MAX: Class = [{ kind: "max-plus", constants: 3 }, 7];
const LARGE_MAX: Class = [{ kind: "max-plus", constants: 10 }, 30];
const MAX_SUM: Class = [{ kind: "max-sum", constants: 2 }, 7];
const QUADRATIC: Class = [{ kind: "quadratic", coefficients: 1 }, 4];
const SQUARES: Class = [{ kind: "quadratic", coefficients: 2, squares: true }, 9];
const RPO: Class = [{ kind: "wpo-pair", multiset: true }, 1];
const WPO_MAX = wpo({ kind: "max-plus", constants: 2 }, 5);
const MULTISET_WPO: Class = [{ kind: "wpo-pair", base: { kind: "max-plus", constants: 3 }, multiset: true }, 7];
const WPO_SUM = wpo({ kind: "linear", constants: 2 }, 7);
/** Max/plus with negative intercepts, in the form that CeTA 2.42 can check. */
const MAX_MONUS = arctic(1, 2, 2, 7);

/** These need no solver. */
export const STRUCTURAL: readonly Strategy[] = (
  ["dependency-graph", "subterm-criterion", "usable-rules", "size-change"] as const
).map(step);

export const LIGHT: readonly Strategy[] = [...STRUCTURAL, onPairs(SUM), onBoth(SUM), step("innermost-switch")];

/** Fast enough to be run after every round of transformations. */
export const SMALLEST: readonly Strategy[] = [MAX, matrix(2, 1, 3)].map(onPairs);

export const SMALL: readonly Strategy[] = [...SMALLEST, ...[MAX_MONUS, MONUS].map(onPairs)];

export const PATH_ORDER: Strategy = onPairs(WPO_MAX);

export const MEDIUM: readonly Strategy[] = [...SMALL, PATH_ORDER];

/** On many rules these two gain most, and the others take as long. */
export const MAXIMA: readonly Strategy[] = [onPairs(MAX), PATH_ORDER];

/** For functions that shrink their argument, called from others that only pass it on. */
export const FRACTIONS: readonly Strategy[] = [RATIONAL].map(onPairs);

export const HEAVY: readonly Strategy[] = [
  ...[MAX_SUM, QUADRATIC, arctic(2, 1, 0, 4), RATIONAL, matrix(3, 1, 3), LINEAR].map(onPairs),
  onBoth(RPO),
  ...[MULTISET_WPO, LARGE_MAX].map(onPairs),
];

export const HEAVIEST: readonly Strategy[] = [
  ...[LINEAR, WPO_MAX, matrix(2, 1, 3)].map(onBoth),
  ...[matrix(2, 3, 7), arctic(2, 2, 1, 6), wpo(MAX_MONUS[0] as AlgebraTemplate, 5), WPO_SUM, RPO].map(onPairs),
  ...[LARGE_SUM, LARGE_LINEAR, SQUARES, arctic(3, 1, 0, 4), matrix(4, 1, 3)].map(onPairs),
];

export const STRING_ORDERS: readonly Strategy[] = [
  arctic(2, 1, 0, 4),
  matrix(2, 1, 3),
  arctic(3, 1, 0, 4),
  matrix(3, 1, 3),
  MONUS,
].map(onPairs);

export const LARGE_STRING_ORDERS: readonly Strategy[] = [
  ...[RATIONAL, RPO, arctic(2, 2, 1, 6), arctic(4, 1, 0, 3), matrix(4, 1, 3), matrix(3, 2, 6)].map(onPairs),
  ...[arctic(3, 2, 1, 5), arctic(5, 1, 0, 2), matrix(5, 1, 2)].map(onPairs),
];

export const LIGHT_REMOVAL: readonly Strategy[] = [SUM, LARGE_SUM].map(onRules);

export const REMOVAL: readonly Strategy[] = [...LIGHT_REMOVAL, ...[LINEAR, matrix(2, 1, 3), RPO].map(onRules)];

export const HEAVY_REMOVAL: readonly Strategy[] = [
  ...[
    matrix(2, 3, 9),
    matrix(3, 1, 3),
    WPO_SUM,
    WPO_MAX,
    MULTISET_WPO,
    arctic(2, 2, 0, 6),
    arctic(3, 1, 0, 4),
    QUADRATIC,
  ].map(onRules),
  ...[
    LARGE_LINEAR,
    wpo(MAX_SUM[0] as AlgebraTemplate, 7),
    matrix(4, 1, 3),
    matrix(3, 2, 7),
    arctic(4, 1, 0, 4),
    SQUARES,
    matrix(5, 1, 2),
  ].map(onRules),
];

/** Transforms pairs for as long as none has been through more than `depth` steps of one kind. */
export const transform = (depth: number): Strategy =>
  share(
    0.03,
    repeat(
      step("dependency-graph"),
      step("usable-rules"),
      { kind: "rewriting", depth: 4 * depth },
      { kind: "narrowing", depth },
      { kind: "instantiation", depth },
      { kind: "forward-instantiation", depth },
    ),
  );

/** Passes patterns on from one pair to the next, as from a function to the one that branches on its condition. */
export const instantiate: Strategy = share(
  0.02,
  repeat(
    step("dependency-graph"),
    step("usable-rules"),
    { kind: "rewriting", depth: 4 },
    { kind: "instantiation", depth: 2 },
  ),
);

export const boundedSquares: Strategy = share(0.06, {
  kind: "bounded-increase",
  before: 2,
  after: 0,
  inductions: 2,
  coefficients: 1,
  sizes: true,
  squares: true,
});

export const boundedIncrease = (before: number, after: number, inductions: number, sizes = false): Strategy =>
  share(0.04, { kind: "bounded-increase", before, after, inductions, coefficients: 1, sizes });
