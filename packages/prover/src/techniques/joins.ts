import {
  type Join,
  named,
  overlaps,
  type RewriteSequence,
  Rule,
  type Rules,
  rewriteSteps,
  type Term,
} from "@noether/checker";

/** CeTA repeats the search for a join breadth first, so it has to be short. */
const JOIN_LENGTH = 4;
const JOIN_TERMS = 100;

function reducts(start: Term, rules: Rules): Map<Term, RewriteSequence> {
  const found = new Map<Term, RewriteSequence>([[start, { start, steps: [] }]]);
  for (const [term, { steps }] of found) {
    if (steps.length === JOIN_LENGTH || found.size > JOIN_TERMS) break;
    for (const step of rewriteSteps(term, rules)) {
      if (!found.has(step.result)) found.set(step.result, { start, steps: [...steps, step] });
    }
  }
  return found;
}

/** A join for each critical pair, if all have a short one. With `overlay`, all must be at the root too. */
export function findJoins(rules: Rules, overlay: boolean): Join[] | undefined {
  const joins = new Map<string, Join>();
  for (const overlap of overlaps(rules, rules)) {
    if (overlay && overlap.position.length > 0) return undefined;
    if (overlap.left === overlap.right) continue;
    const { lhs, rhs, key } = named(new Rule(overlap.left, overlap.right));
    if (joins.has(key) || joins.has(new Rule(rhs, lhs).key)) continue;
    const fromRight = reducts(rhs, rules);
    const meeting = [...reducts(lhs, rules)].find(([term]) => fromRight.has(term));
    if (!meeting) return undefined;
    joins.set(key, { left: meeting[1], right: fromRight.get(meeting[0])! });
  }
  return [...joins.values()];
}
