import type { STANDARD_STEPS, Strategy } from "@noether/checker/plain";
import type { Syntax } from "../export/syntax.ts";
import { type CpfKind, cpfStep } from "../row.ts";
import { element, leaf, type Xml } from "../xml.ts";
import { INNERMOST_REMOVAL_ROW } from "./standard/innermost-removal.ts";
import { LEVEL_MAPPING_ROW } from "./standard/level-mapping.ts";
import { RIGHT_GROUND_ROW } from "./standard/right-ground.ts";
import { TREE_AUTOMATON_ROW } from "./standard/tree-automaton.ts";

function strategy(syntax: Syntax, q: Strategy): Xml | false {
  return q.length > 0 && element("strategy", syntax.terms("innermostLhss", q));
}

export const STANDARD_CPF: CpfKind<typeof STANDARD_STEPS> = {
  inputs: {
    restricted: (syntax, { rules, relative, q }) =>
      element(
        "trsInput",
        syntax.rules("trs", rules),
        strategy(syntax, q),
        relative.length > 0 && syntax.rules("relativeRules", relative),
      ),
    "given-pairs": (syntax, { pairs, rules, q, minimal }) =>
      element(
        "dpInput",
        syntax.rules("trs", rules),
        syntax.rules("dps", pairs),
        strategy(syntax, q),
        leaf("minimal", minimal),
      ),
  },
  steps: [
    RIGHT_GROUND_ROW,
    TREE_AUTOMATON_ROW,
    cpfStep("nonterminating", "plain", "recurrence", {}),
    cpfStep("terminating", "plain", "disjoint-union", {}),
    cpfStep("finite", "pairs", "alien-removal", {}),
    cpfStep("finite", "pairs", "inductive-lemmas", {}),
    LEVEL_MAPPING_ROW,
    INNERMOST_REMOVAL_ROW,
    cpfStep("terminating", "restricted", "given-strategy", { isImplicit: true }),
    cpfStep("nonterminating", "restricted", "given-strategy", { isImplicit: true }),
    cpfStep("terminating", "given-pairs", "given-pairs", { isImplicit: true }),
    cpfStep("nonterminating", "given-pairs", "given-pairs", { isImplicit: true }),
  ],
};
