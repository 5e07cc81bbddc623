// CPF lacks this step, so its parts are held against their definitions. The prover's tests do so for the whole step.

import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { verify } from "../../../src/document/verify.ts";
import { ANY, Evaluator } from "../../../src/kinds/standard/lemmas/evaluation.ts";
import { CONSTANT, entails, isInfeasible } from "../../../src/numbers/linear.ts";
import { forAll, rulesOver, SMALL, substitutions, terms, VARIABLES } from "../../support/arbitraries.ts";
import { accepts, expectBeyond, rejects, symbol } from "../../support/index.ts";
import { instance, isReducible, matcher, reducts } from "../../support/rewriting.ts";
import { withoutCondition } from "../../support/skipping.ts";
import { byLemmas, DIVISION, GT, GT_LEMMA, lemma, NUMERALS, SELECTION } from "./lemma-notation.ts";

vi.mock("../../../src/rejection.ts", async (original) =>
  (await import("../../support/skipping.ts")).skipping(await original()),
);

const COUNT_UP = "F(true, x, y) -> F(gt(x, y), x, s(y))";
const P = ["p(s(x)) -> x"];
const UNFOLD_P = { unfolded: ["p/1"] };

accepts("division by a subtraction that tests its arguments", DIVISION);
accepts("the removal of an element that is in the list", SELECTION);
accepts("a counter below a bound", byLemmas([COUNT_UP], GT, [["|x| - |y|"]], { lemmas: [GT_LEMMA] }));
accepts(
  "a pair without a rank on the way",
  byLemmas(["F(s(x)) -> G(s(x))", "G(x) -> F(p(x))"], P, [["|x|"]], UNFOLD_P),
);
accepts(
  "a rank of two parts",
  byLemmas(
    ["F(s(x), y) -> F(x, s(s(y)))", "F(x, s(y)) -> F(x, y)"],
    [],
    [
      ["|s(x)|", "|y|"],
      ["|x|", "|s(y)|"],
    ],
  ),
);

/** Each has an infinite chain, and would be certified without the condition. */
const FORGERIES = {
  innermost: byLemmas(["F(0, 1, x) -> F(x, x, x)"], ["a -> 0", "a -> 1"], [["0"]], {}, []),
  "lemma-inductive": byLemmas(["F(s(x)) -> F(id(s(x)))"], ["id(x) -> x"], [["|x|"]], {
    lemmas: [lemma("id/1", "id(x)", ["y", "|x| - |y| - 1"])],
  }),
  "rank-decreases": byLemmas(["F(x) -> F(s(x))"], [], [["|x|"]]),
};

rejects("innermost", "full rewriting", byLemmas(["F(s(x)) -> F(p(s(x)))"], P, [["|x|"]], UNFOLD_P, []));
rejects("lemma-inductive", "a false bound", FORGERIES["lemma-inductive"]);
rejects(
  "lemma-inductive",
  "a lemma that forgets the calls that no rule applies to",
  byLemmas([COUNT_UP], GT, [["|x| - |y|"]], { lemmas: [{ ...GT_LEMMA, cases: GT_LEMMA.cases.slice(0, 2) }] }),
);
rejects(
  "lemma-inductive",
  "a lemma that forgets one of two overlapping rules",
  byLemmas(["F(s(x)) -> F(g(s(x)))"], ["g(x) -> 0", "g(x) -> x"], [["|x|"]], { lemmas: [lemma("g/1", "g(x)", ["0"])] }),
);
rejects("rank-decreases", "a rank that rises", FORGERIES["rank-decreases"]);
rejects("rank-decreases", "a rank that stays", byLemmas(["F(x) -> F(x)"], [], [["|x|"]]));
rejects("rank-decreases", "a rank that falls without a bound", byLemmas(["F(x) -> F(s(x))"], [], [["5 - |x|"]]));
rejects("rank-decreases", "a rank without parts", byLemmas(["F(x) -> F(x)"], [], [[]]));
rejects("rank-decreases", "a rank over a foreign variable", byLemmas(["F(x) -> F(x)"], [], [["|y|"]]));
rejects(
  "rank-decreases",
  "a first part that rises while the second falls",
  byLemmas(["F(x, s(y)) -> F(s(x), y)"], [], [["|x|", "|y|"]]),
);
rejects("rank-decreases", "a call of which nothing is known", byLemmas(["F(s(x)) -> F(p(s(x)))"], P, [["|x|"]]));
rejects(
  "rank-decreases",
  "a recursive call without a lemma",
  byLemmas(["F(s(x)) -> F(g(s(x)))"], ["g(s(x)) -> s(g(x))", "g(0) -> 0"], [["|x|"]], { unfolded: ["g/1"] }),
);
rejects(
  "rank-decreases",
  "two equal calls that end differently",
  byLemmas(["F(0, s(x)) -> F(a, a)"], ["a -> 0", "a -> s(0)"], [["0"]], { unfolded: ["a/0"] }),
);
rejects("cycles-ranked", "no rank at all", byLemmas(["F(x) -> F(x)"], [], []));
rejects(
  "cycles-ranked",
  "a cycle that no ranked pair leads to",
  byLemmas(["F(s(x)) -> F(x)", "G(x) -> G(x)"], [], [["|x|"]]),
);
rejects("norm-exists", "a size by a second norm", byLemmas(["F(s(x)) -> F(x)"], [], [["|x|'"]]));
for (const step of [
  { norms: [[{ ...NUMERALS[0], arguments: [2] }]] },
  { lists: [{ symbol: "s/1", head: 0, tail: 1 }] },
  { lists: [{ symbol: "s/1", head: 1, tail: 2 }] },
])
  rejects("argument-exists", JSON.stringify(step), byLemmas(["F(s(x)) -> F(x)"], [], [["|x|"]], step));
rejects(
  "symbol-listed-once",
  "two lemmas",
  byLemmas([COUNT_UP], GT, [["|x| - |y|"]], { lemmas: [GT_LEMMA, GT_LEMMA] }),
);

test.each(Object.entries(FORGERIES))("without %s, a false claim would pass", (condition, certificate) => {
  expect(verify(certificate).verdict).toBe("REJECTED");
  expect(withoutCondition(condition, () => verify(certificate)).verdict).toBe("CERTIFIED");
});

test("a right side with very many outcomes meets the limit on work", () => {
  const pair = `F(s(x)) -> G(${Array(40).fill("a").join(", ")})`;
  const certificate = byLemmas([pair], ["a -> 0", "a -> b"], [["|x|"]], { unfolded: ["a/0"] });
  expectBeyond("work", certificate, { limits: { work: 1_000_000 } });
});

test("the elimination refutes no system that has a solution, and entails only what holds of each", () => {
  const NAMES = [CONSTANT, "x", "y", "z"];
  const forms = fc
    .tuple(...NAMES.map(() => fc.bigInt({ min: -3n, max: 3n })))
    .map((factors) => new Map(NAMES.map((x, i) => [x, factors[i]]).filter(([, a]) => a !== 0n)));
  const points = [...Array(125).keys()].map((n) => [1, n % 5, Math.floor(n / 5) % 5, Math.floor(n / 25)]);
  const at = (form, point) => NAMES.reduce((sum, x, i) => sum + Number(form.get(x) ?? 0n) * point[i], 0);
  const seen = { refuted: 0, entailed: 0 };
  forAll(300, fc.array(forms, { maxLength: 5 }), forms, (premises, goal) => {
    const solutions = points.filter((point) => premises.every((form) => at(form, point) >= 0));
    if (isInfeasible(premises)) seen.refuted++;
    else if (entails(premises, goal, 1n)) seen.entailed++;
    else return true;
    return solutions.every((point) => !isInfeasible(premises) && at(goal, point) >= 1);
  });
  expect(Math.min(seen.refuted, seen.entailed)).toBeGreaterThan(10);
});

const MEASURES = {
  norms: [
    [
      { symbol: symbol("g/1"), weight: 2, arguments: [1, 1] },
      { symbol: symbol("f/2"), weight: 1, arguments: [2] },
    ],
  ],
  lists: [{ symbol: symbol("f/2"), head: 1, tail: 2 }],
};
const size = (t) => (t.symbol.name === "g" ? 2 + 2 * size(t.args[0]) : t.symbol.name === "f" ? 1 + size(t.args[1]) : 0);
const count = (t, other) => (t.symbol.name === "f" ? Number(t.args[0] === other) + count(t.args[1], other) : 0);
const VALUES = { size: (t) => size(t), equal: (t, other) => Number(t === other), count };

test("the value of a quantity in an instance agrees with its form", () => {
  const evaluator = new Evaluator([], [], { ...MEASURES, lemmas: [], unfolded: [] });
  const quantities = fc.record({
    kind: fc.constantFrom("size", "equal", "count"),
    norm: fc.constant(0),
    term: terms(2, ["a/0", "g/1", "f/2"]),
    other: terms(1, ["a/0", "g/1", "f/2"]),
  });
  forAll(400, fc.array(quantities, { maxLength: 4 }), substitutions(terms(1, SMALL, [])), (some, sigma) => {
    const sumOf = (quantity, minus) => ({ constant: -BigInt(minus), summands: [{ factor: 1n, quantity }] });
    // The instance is one solution of the equations that give each quantity its true value.
    const equations = some.flatMap((q) => {
      const form = evaluator.form(ANY, sumOf(q, VALUES[q.kind](instance(q.term, sigma), instance(q.other, sigma))));
      return [form, new Map([...form].map(([x, a]) => [x, -a]))];
    });
    return !isInfeasible(equations);
  });
});

test("each innermost normal form of an instance is an instance of an outcome", () => {
  let evaluations = 0;
  const systems = fc.array(rulesOver(SMALL, 1), { minLength: 1, maxLength: 3 });
  forAll(250, systems, terms(2, SMALL), substitutions(terms(1, SMALL, [])), (rules, t, sigma) => {
    const q = rules.map(({ lhs }) => lhs);
    fc.pre(VARIABLES.every((x) => !isReducible(sigma.get(x), q)));
    const evaluator = new Evaluator(rules, q, { ...MEASURES, lemmas: [], unfolded: SMALL.map(symbol) });
    const outcomes = evaluator.evaluate(ANY, t);
    for (const [result, steps] of reducts(instance(t, sigma), rules, q, 20)) {
      if (isReducible(result, q)) continue;
      evaluations += Number(steps.length > 0);
      const fits = ([situation, value]) => {
        const theta = new Map();
        const parts = [[value, result], ...VARIABLES.map((x) => [x, sigma.get(x)])];
        return parts.every(([pattern, u]) => matcher(instance(pattern, situation.sigma), u, theta));
      };
      expect(outcomes.some(fits)).toBe(true);
    }
  });
  expect(evaluations).toBeGreaterThan(25);
});
