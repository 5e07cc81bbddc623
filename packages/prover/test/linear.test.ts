import { parseProblem } from "@noether/readers/problems/read";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../src/budget.ts";
import { search } from "../src/search.ts";
import { TRUE } from "../src/solver/circuit.ts";
import { linearLogic } from "../src/solver/linear/logic.ts";
import { paperSearch } from "../src/strategy/paper.ts";

const endless = () => new Budget(Infinity, 1);
const RANGE = [-2, -1, 0, 1, 2];

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.tuple(fc.constant("weight"), fc.nat(2)),
    fc.tuple(fc.constant("constant"), fc.integer({ min: -2, max: 3 })),
    fc.tuple(fc.constantFrom("plus", "max", "max-if"), tie("expression"), tie("expression")),
    fc.tuple(fc.constant("times"), tie("expression")),
  ),
}));
const comparison = fc.tuple(fc.constantFrom("atLeast", "greater"), fc.boolean(), expression, expression);
const clauses = fc.array(fc.array(comparison, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 6 });

/** Three weights, of which the first is natural, a coefficient, and a flag. */
function plainly(formula, weights, coefficient, flag) {
  const value = ([kind, a, b]) =>
    ({
      weight: () => weights[a],
      constant: () => a,
      plus: () => value(a) + value(b),
      max: () => Math.max(value(a), value(b)),
      "max-if": () => (flag ? Math.max(value(a), value(b)) : value(a)),
      times: () => coefficient * value(a),
    })[kind]();
  const holds = ([relation, sign, a, b]) =>
    sign === (relation === "greater" ? value(a) > value(b) : value(a) >= value(b));
  return formula.every((clause) => clause.some(holds));
}

test("the built-in solver agrees with trying all values", async () => {
  const answers = new Set();
  const property = fc.asyncProperty(clauses, async (formula) => {
    const logic = linearLogic(endless());
    const { circuit, numbers } = logic;
    const weights = [numbers.weight(0, 1), numbers.weight(-1, 1), numbers.weight(-1, 1)];
    const [coefficient, flag] = [numbers.coefficient(0, 2), circuit.unknown()];
    const larger = (a, b, present) =>
      numbers.max([
        { present: TRUE, value: encoded(a) },
        { present, value: encoded(b) },
      ]);
    const encoded = ([kind, a, b]) =>
      ({
        weight: () => weights[a],
        constant: () => numbers.constant(a),
        plus: () => numbers.plus(encoded(a), encoded(b)),
        max: () => larger(a, b, TRUE),
        "max-if": () => larger(a, b, flag),
        times: () => numbers.times(coefficient, encoded(a)),
      })[kind]();
    for (const weight of weights) {
      circuit.assert(numbers.atLeast(weight, numbers.constant(-2)));
      circuit.assert(numbers.atLeast(numbers.constant(2), weight));
    }
    for (const clause of formula) {
      circuit.assertAny(
        clause.map(([relation, sign, a, b]) => (sign ? 1 : -1) * numbers[relation](encoded(a), encoded(b))),
      );
    }
    const model = await logic.solve(Infinity);
    answers.add(typeof model === "string" ? model : "satisfiable");
    if (typeof model === "string") {
      const points = [0, 1, 2].flatMap((x) => RANGE.flatMap((y) => RANGE.map((z) => [x, y, z])));
      const solves = (point) => [0, 1, 2].some((c) => [true, false].some((f) => plainly(formula, point, c, f)));
      expect(points.filter(solves)).toEqual([]);
    } else {
      const number = (n) => Number(model.value(n));
      expect(plainly(formula, weights.map(number), number(coefficient), model.holds(flag))).toBe(true);
    }
    logic.dispose();
  });
  await fc.assert(property, { seed: 17, numRuns: 250 });
  expect([...answers].sort()).toEqual(["satisfiable", "unsatisfiable"]);
});

test("twice an integer of either sign is not 1", async () => {
  const { circuit, numbers, solve } = linearLogic(new Budget(performance.now() + 60_000, 1));
  const [x, one] = [numbers.weight(-1, 1), numbers.constant(1)];
  circuit.assert(circuit.and(numbers.atLeast(numbers.plus(x, x), one), numbers.atLeast(one, numbers.plus(x, x))));
  expect(await solve(Infinity)).toBe("unsatisfiable");
});

const b = (n) => "b ".repeat(n);

test.each([
  ["kbo", undefined, `a -> ${b(20)}, ${b(21)} -> a`, "found"],
  ["kbo", undefined, `a -> ${b(21)}, ${b(20)} -> a`, "none"],
  ["wpo", "max-plus", `a -> ${b(20)}, ${b(21)} -> a`, "found"],
  ["gwpo", "linear", `a -> ${b(6)}, ${b(7)} -> a`, "found"],
  ["gwpo", "max-plus", "a b -> b b a, b a -> a a b", "none"],
])("without Z3, %s (%s) decides %s", async (order, algebra, rules, expected) => {
  const problem = parseProblem(`(RULES ${rules})`);
  const request = {
    problem,
    strategy: paperSearch(order, algebra, false),
    timeout: 1e5,
    remaining: 1e5,
    job: 0,
    jobs: 1,
  };
  const result = await search(request, { smt: "built-in", onFault: expect.fail });
  expect("certificate" in result ? "found" : result.gaveUp ? "gave up" : "none").toBe(expected);
});
