import type { FinitenessProof, PairProblem, RewriteProblem, TerminationProof } from "@noether/checker";
import { describeTemplate } from "../encoding/encoder.ts";
import { boundIncrease } from "../techniques/bounded-increase/bounded-increase.ts";
import { removeConstant } from "../techniques/bounded-increase/constant-removal.ts";
import { findBounds } from "../techniques/bounds.ts";
import { splitGraph, toPairs } from "../techniques/graph.ts";
import { keepUsableRules, switchPairsToInnermost, switchToInnermost } from "../techniques/innermost.ts";
import { findIllFormedRule, findLoop } from "../techniques/loops/loops.ts";
import { findNonloop } from "../techniques/nonloop/nonloop.ts";
import { orientAll } from "../techniques/one-order.ts";
import { removePairs, removePairsAndRules, removeRules } from "../techniques/orders.ts";
import { labelPairRoots, labelRoots } from "../techniques/root-labelling.ts";
import { labelByModel } from "../techniques/semantic-labelling.ts";
import { reverse } from "../techniques/strings.ts";
import { projectSubterms, sizeChangeGraphs } from "../techniques/subterm.ts";
import { type Attempt, type Context, hasPairs, type Refutation, type Subproblem } from "../techniques/technique.ts";
import { tile } from "../techniques/tiling.ts";
import { transformPair } from "../techniques/transformations.ts";
import { uncurryPairs, uncurryRules, uncurryTops } from "../techniques/uncurrying.ts";
import { removeByWeights } from "../techniques/weights.ts";
import type { Technique } from "./technique.ts";

export type Result = Attempt<TerminationProof | FinitenessProof | Refutation>;

/** Techniques that propose a step and leave its conditions to the kernel, so that a rejection is no fault. */
export const SPECULATIVE: ReadonlySet<Technique["kind"]> = new Set(["size-change"]);

/** Techniques after which the pairs and rules are no longer those of the user's problem, so that a loop proves nothing. */
export const TRANSFORMING: ReadonlySet<Technique["kind"]> = new Set([
  "string-reversal",
  "uncurrying",
  "top-uncurrying",
  "root-labelling",
  "tiling",
  "semantic-labelling",
  "constant-removal",
  "rewriting",
  "narrowing",
  "instantiation",
  "forward-instantiation",
]);

/** Techniques that look for nontermination of the user's problem. */
export const REFUTING: ReadonlySet<Technique["kind"]> = new Set(["loop", "nonloop", "ill-formed-rule"]);

export function describeTechnique(technique: Technique): string {
  if ("template" in technique) return `${technique.kind} (${describeTemplate(technique.template)})`;
  return technique.kind === "loop" ? `loop (${technique.unfolding})` : technique.kind;
}

/** The search for one step, or nothing if the technique is for the other sort of problem. */
export function attempt(
  technique: Technique,
  problem: Subproblem,
  context: Context,
): (() => Result | Promise<Result>) | undefined {
  if (technique.kind === "loop") return () => findLoop(problem, technique, context);
  if (technique.kind === "nonloop") return () => findNonloop(problem, technique.work, context);
  if (technique.kind === "semantic-labelling") return () => labelByModel(problem, technique, context);
  return hasPairs(problem) ? onPairs(technique, problem, context) : onRules(technique, problem, context);
}

function onRules(technique: Technique, problem: RewriteProblem, context: Context): ReturnType<typeof attempt> {
  switch (technique.kind) {
    case "ill-formed-rule":
      return () => findIllFormedRule(context);
    case "one-order":
      return () => orientAll(problem, technique.template, context);
    case "bounds":
      return () => findBounds(problem, technique.work, context.budget);
    case "rule-removal":
      return () => removeRules(problem, technique, context);
    case "innermost-switch":
      return () => switchToInnermost(problem);
    case "uncurrying":
      return () => uncurryRules(problem);
    case "root-labelling":
      return () => labelRoots(problem);
    case "tiling":
      return () => tile(problem, technique.width);
    case "weights":
      return () => removeByWeights(problem, context.budget);
    case "string-reversal":
      return () => reverse(problem);
    case "dependency-pairs":
      return () => toPairs(problem);
    default:
      return undefined;
  }
}

function onPairs(technique: Technique, problem: PairProblem, context: Context): ReturnType<typeof attempt> {
  switch (technique.kind) {
    case "dependency-graph":
      return () => splitGraph(problem, context.budget);
    case "subterm-criterion":
      return () => projectSubterms(problem);
    case "size-change":
      return () => sizeChangeGraphs(problem);
    case "usable-rules":
      return () => keepUsableRules(problem);
    case "innermost-switch":
      return () => switchPairsToInnermost(problem);
    case "uncurrying":
      return () => uncurryPairs(problem);
    case "top-uncurrying":
      return () => uncurryTops(problem);
    case "root-labelling":
      return () => labelPairRoots(problem);
    case "rewriting":
    case "narrowing":
    case "instantiation":
    case "forward-instantiation":
      return () => transformPair(problem, technique.kind, technique.depth, context);
    case "bounded-increase":
      return () => boundIncrease(problem, technique, context);
    case "constant-removal":
      return () => removeConstant(problem);
    case "reduction-pair":
      return () => removePairs(problem, technique, context);
    case "monotone-reduction-pair":
      return () => removePairsAndRules(problem, technique, context);
    default:
      return undefined;
  }
}
