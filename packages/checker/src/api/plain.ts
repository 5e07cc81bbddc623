// The entry point "@noether/checker/plain": the problems and witnesses of full, innermost and relative rewriting.
export type { IllFormedRule } from "../kinds/plain/nontermination/ill-formed-rule.ts";
export { LOOP_CLOSES, type Loop } from "../kinds/plain/nontermination/loop.ts";
export type { Nonloop } from "../kinds/plain/nontermination/nonloop.ts";
export type { RewrittenInstance } from "../kinds/plain/nontermination/pair-transformation.ts";
export {
  LEMMA_EARLIER,
  type LemmaInContext,
  type StringLemma,
  type StringPatterns,
  type WordPattern,
} from "../kinds/plain/nontermination/string-patterns.ts";
export { RULE_GENUINE } from "../kinds/plain/nontermination/uncurrying.ts";
export {
  type BoundedIncrease,
  type ChainCondition,
  CONSTRAINT_SATISFIED,
  pathsThrough,
} from "../kinds/plain/pairs/bounded-increase.ts";
export type { Component, DependencyGraph } from "../kinds/plain/pairs/dependency-graph.ts";
export { forwardInstancesOf, instancesOf } from "../kinds/plain/pairs/instantiation.ts";
export type { MonotoneReductionPair } from "../kinds/plain/pairs/monotone-reduction-pair.ts";
export type { MultiProjection, MultisetSubterm } from "../kinds/plain/pairs/multiset-subterm.ts";
export { narrowingsOf } from "../kinds/plain/pairs/narrowing.ts";
export type { ReductionPair } from "../kinds/plain/pairs/reduction-pair.ts";
export {
  SIZE_CHANGE_EDGE,
  type SizeChange,
  type SizeChangeEdge,
  type SizeChangeGraph,
} from "../kinds/plain/pairs/size-change.ts";
export type { Projection, SubtermCriterion } from "../kinds/plain/pairs/subterm-criterion.ts";
export {
  finite,
  nonterminating,
  type PairProblem,
  type PlainProblem,
  type RewriteProblem,
  rewriteProblem,
  strictPart,
  terminating,
} from "../kinds/plain/problem.ts";
export { Automaton, type StatePair, type Transition } from "../kinds/plain/rewriting/automaton.ts";
export { cap } from "../kinds/plain/rewriting/cap.ts";
export { type Constraint, freeVariables, instantiate, rewrites } from "../kinds/plain/rewriting/constraints.ts";
export { type Join, overlaps } from "../kinds/plain/rewriting/critical-pairs.ts";
export { dependencyPairs } from "../kinds/plain/rewriting/dependency-pairs.ts";
export { edgeTest, linkTest, reversed } from "../kinds/plain/rewriting/edges.ts";
export { flatClosure, innerSymbols } from "../kinds/plain/rewriting/flat-contexts.ts";
export { type ConstraintProof, constraintReducer, PREMISE_ASSUMED } from "../kinds/plain/rewriting/induction.ts";
export { type IntegerAlgebra, integerAlgebra } from "../kinds/plain/rewriting/integer-algebra.ts";
export { labeller } from "../kinds/plain/rewriting/labelling.ts";
export { type Model, tuples } from "../kinds/plain/rewriting/models.ts";
export {
  type PatternDerivation,
  type PatternEquivalence,
  type PatternRule,
  type PatternTerm,
  patternRules,
} from "../kinds/plain/rewriting/pattern-rules.ts";
export { checkInstances } from "../kinds/plain/rewriting/replacement.ts";
export { hasNormalArguments, isInnermost, isNormal, type Strategy } from "../kinds/plain/rewriting/strategy.ts";
export {
  constantsToUnary,
  lettersOf,
  type Renaming,
  reverseStrings,
  wordOf,
} from "../kinds/plain/rewriting/strings.ts";
export { type UncurriedSymbol, Uncurrier } from "../kinds/plain/rewriting/uncurrying.ts";
export {
  type Calls,
  callsUnder,
  checkUsable,
  everyArgument,
  type Source,
  sourcesOf,
  usableRules,
} from "../kinds/plain/rewriting/usable-rules.ts";
export { PLAIN_STEPS } from "../kinds/plain/steps.ts";
export type { Bounds } from "../kinds/plain/termination/bounds.ts";
export type { RuleRemoval } from "../kinds/plain/termination/rule-removal.ts";
export { type AnnotatedPairProblem, callsOf } from "../kinds/relative/annotated/problem.ts";
export { argumentRules } from "../kinds/relative/minimal/dominance.ts";
export { asOrdinary, type RelativePairProblem } from "../kinds/relative/minimal/problem.ts";
export { RELATIVE_STEPS } from "../kinds/relative/steps.ts";
export type { AlienRemoval } from "../kinds/standard/alien-removal.ts";
export type { DisjointUnion } from "../kinds/standard/disjoint-union.ts";
export { argumentsAbove, type InnermostRemoval, orientInnermost } from "../kinds/standard/innermost-removal.ts";
export {
  ANY,
  anyTermOf,
  Evaluator,
  type InductiveLemma,
  type Knowledge,
  type LemmaCase,
  type Situation,
} from "../kinds/standard/lemmas/evaluation.ts";
export {
  type InductiveLemmas,
  type PairRank,
  type Passage,
  passagesOf,
} from "../kinds/standard/lemmas/inductive-lemmas.ts";
export {
  type LinearSum,
  type ListEntry,
  type Measures,
  mapTerms,
  type NormEntry,
  type Quantity,
} from "../kinds/standard/lemmas/quantities.ts";
export { type LevelMapping, measureBy, measuredSources, orientByLevels } from "../kinds/standard/level-mapping.ts";
export type { GivenPairsProblem, RestrictedProblem } from "../kinds/standard/problem.ts";
export {
  type CounterCases,
  counterCases,
  numeralTest,
  type Recurrence,
  type Recurring,
} from "../kinds/standard/recurrence.ts";
export { RIGHT_GROUND, recurrence } from "../kinds/standard/right-ground.ts";
export { STANDARD_STEPS } from "../kinds/standard/steps.ts";
export type { TreeAutomaton, TreeTransition } from "../kinds/standard/tree-automaton.ts";
export { END_MARKER } from "../kinds/strings/automaton.ts";
export type { Closure } from "../kinds/strings/closure.ts";
export type { ClosureBounds, WordTransition } from "../kinds/strings/closure-bounds.ts";
export { type ForwardBounds, forwardRules } from "../kinds/strings/forward-bounds.ts";
export type { SparseTiling } from "../kinds/strings/sparse-tiling.ts";
export { STRING_STEPS } from "../kinds/strings/steps.ts";
export type { Stripping } from "../kinds/strings/stripping.ts";
export type { Tile } from "../kinds/strings/tiles.ts";
export type { Untiling } from "../kinds/strings/untiling.ts";
export { Alphabet, type Word, type WordRule } from "../kinds/strings/words.ts";
export { CONSTANT, type LinearForm } from "../numbers/linear.ts";
