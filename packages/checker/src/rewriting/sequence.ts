import { demand } from "../rejection.ts";
import { candidates } from "../terms/index-by-root.ts";
import { occurrences, type Position, replaceAt, subtermAt } from "../terms/position.ts";
import type { Rule, Rules } from "../terms/rule.ts";
import { match, substitute } from "../terms/substitution.ts";
import type { Term } from "../terms/term.ts";

export interface RewriteStep {
  readonly position: Position;
  readonly rule: Rule;
  /** The whole term after the step. */
  readonly result: Term;
}

export interface RewriteSequence {
  readonly start: Term;
  readonly steps: readonly RewriteStep[];
}

export function endOf({ start, steps }: RewriteSequence): Term {
  return steps.at(-1)?.result ?? start;
}

/** Checks each step, without regard to a strategy, and returns the redexes. */
export function checkSequence({ start, steps }: RewriteSequence, isRule: (rule: Rule) => boolean): Term[] {
  return steps.map(({ position, rule, result }, i) => {
    const term = steps[i - 1]?.result ?? start;
    demand(isRule(rule), "rule-in-problem", { rule });
    const [redex, contractum] = [subtermAt(term, position), subtermAt(result, position)];
    demand(redex && contractum, "position-exists", { rule, term });
    // Both sides are matched at once, so a variable that occurs only on the right may take any value.
    const isInstance = match([rule.lhs, rule.rhs], [redex, contractum]);
    demand(isInstance && replaceAt(term, position, contractum) === result, "step-follows-rule", { rule, term });
    return redex;
  });
}

/** The steps that a term can make. Searches use this; the kernel only checks steps. */
export function* rewriteSteps(term: Term, rules: Rules): Generator<RewriteStep> {
  for (const [redex, position] of occurrences(term)) {
    for (const rule of candidates(rules)(redex)) {
      const sigma = match([rule.lhs], [redex]);
      if (sigma) yield { position, rule, result: replaceAt(term, position, substitute(rule.rhs, sigma)) };
    }
  }
}
