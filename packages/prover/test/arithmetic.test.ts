import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../src/budget.ts";
import { TRUE } from "../src/solver/circuit.ts";
import { satLogic } from "../src/solver/sat/logic.ts";
import { smtLogic } from "../src/solver/smt.ts";
import { eventually, z3 } from "./support.ts";

const leaf = fc.integer({ min: -2, max: 3 });
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    leaf,
    fc.tuple(fc.constantFrom("plus", "max"), tie("expression"), tie("expression")),
    fc.tuple(fc.constant("times"), fc.integer({ min: 0, max: 2 }), tie("expression")),
  ),
}));

const OPERATIONS = { plus: (a, b) => a + b, times: (a, b) => a * b, max: Math.max };
const evaluate = (e) => (typeof e === "number" ? e : OPERATIONS[e[0]](evaluate(e[1]), evaluate(e[2])));

/** Whether the solver can make the comparison true, with each leaf an unknown that is pinned to its value. */
async function canHold(logic, relation, left, right) {
  const { circuit, numbers } = logic;
  const pinned = (n, min, max) => {
    const unknown = numbers.coefficient(min, max);
    circuit.assert(numbers.atLeast(unknown, numbers.constant(n)));
    circuit.assert(-numbers.greater(unknown, numbers.constant(n)));
    return unknown;
  };
  const build = (e) => {
    if (typeof e === "number") return pinned(e, -2, 3);
    if (e[0] === "times") return numbers.times(pinned(e[1], 0, 2), build(e[2]));
    const operands = [build(e[1]), build(e[2])];
    return e[0] === "plus"
      ? numbers.plus(...operands)
      : numbers.max(operands.map((value) => ({ present: TRUE, value })));
  };
  circuit.assert(numbers[relation](build(left), build(right)));
  const result = await logic.solve(Infinity);
  logic.dispose();
  return result !== "unsatisfiable";
}

const comparisons = [fc.constantFrom("atLeast", "greater"), expression, expression];
const holds = (relation, left, right) => evaluate(left) >= evaluate(right) + Number(relation === "greater");
const budget = new Budget(Infinity, 1);

test("below its cap, unary arithmetic is that of the integers", () =>
  eventually(200, ...comparisons, async (...comparison) => {
    expect(await canHold(satLogic(40, budget), ...comparison)).toBe(holds(...comparison));
  }));

test("beyond its cap, unary arithmetic makes no false comparison true", () =>
  eventually(400, ...comparisons, async (...comparison) => {
    if (!holds(...comparison)) expect(await canHold(satLogic(3, budget), ...comparison)).toBe(false);
  }));

test("SMT arithmetic is that of the integers", () =>
  eventually(40, ...comparisons, async (...comparison) => {
    expect(await canHold(smtLogic(z3, budget), ...comparison)).toBe(holds(...comparison));
  }));

test("a fraction of a negative number is not taken for more than it is", async () => {
  const logic = satLogic(7, budget);
  const { circuit, numbers } = logic;
  const [a, b] = [numbers.coefficient(0, 2), numbers.coefficient(-2, 2)];
  circuit.assert(numbers.atLeast(a, numbers.constant(2)));
  circuit.assert(numbers.atLeast(numbers.constant(-2), b));
  circuit.assert(numbers.atLeast(numbers.times(a, b, 2), numbers.constant(-1)));
  expect(await logic.solve(Infinity)).toBe("unsatisfiable");
  logic.dispose();
});
