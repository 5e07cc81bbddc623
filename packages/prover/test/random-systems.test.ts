import { encodeProblem } from "@noether/checker";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EFFORT, rulesOver, SMALL } from "../../checker/test/support/arbitraries.ts";
import { findsLoop, shrinks } from "../../checker/test/support/rewriting.ts";
import { STRATEGIES } from "../src/strategy/shipped.ts";
import { eventually, run } from "./support.ts";

const isRefuting = ({ kind }) => ["loop", "nonloop", "ill-formed-rule"].includes(kind);
const NOTHING = { kind: "sequence", of: [] };

/** One round of the default strategy, with only the techniques that give one answer. */
function keeping(strategy, isKept) {
  if (strategy.kind === "deepen") return keeping(strategy.strategy, isKept);
  if (strategy.of) return { ...strategy, of: strategy.of.map((part) => keeping(part, isKept)) };
  if (!strategy.strategy) return isKept(strategy) ? strategy : NOTHING;
  return { ...strategy, strategy: keeping(strategy.strategy, isKept) };
}
const proving = keeping(STRATEGIES.default, (technique) => !isRefuting(technique));
const disproving = keeping(STRATEGIES.default, isRefuting);

const problems = fc
  .constantFrom([SMALL, 2], [SMALL, 3], [["a/0", "b/0", "f/2"], 3], [["g/1", "h/1", "a/0"], 4], [["g/1", "h/1"], 5])
  .chain(([symbols, depth]) =>
    fc.tuple(
      fc.array(rulesOver(symbols, depth), { minLength: 1, maxLength: 4 }),
      fc.constantFrom("full", "full", "innermost", "relative"),
      rulesOver(symbols, depth),
    ),
  )
  .map(([rules, sort, extra]) => (sort === "relative" ? { rules, relative: [extra] } : { rules, strategy: sort }));

test("no system gets both YES and NO, or an answer that a plain search contradicts", {
  timeout: 120_000 * EFFORT,
}, async () => {
  const answers = { YES: 0, NO: 0, MAYBE: 0 };
  await eventually(80, problems, async (problem) => {
    const document = encodeProblem(problem);
    const yes = (await run(document, proving, { timeout: 200 })).answer === "YES";
    const no = (await run(document, disproving, { timeout: 200 })).answer === "NO";
    expect(yes && (no || findsLoop(problem))).toBe(false);
    expect(no && shrinks(problem)).toBe(false);
    answers[yes ? "YES" : no ? "NO" : "MAYBE"]++;
  });
  if (EFFORT > 1) console.log(answers);
  expect(Math.min(answers.YES, answers.NO)).toBeGreaterThan(0);
});
