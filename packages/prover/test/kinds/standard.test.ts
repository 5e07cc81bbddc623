import { expect, test } from "vitest";
import { pairs, toPairs, withOrders } from "../../src/kinds/plain/branches.ts";
import { repeat, sequence } from "../../src/strategy/combinators.ts";
import {
  automata,
  boundedIncrease,
  boundedSquares,
  evaluation,
  instantiate,
  recurrence,
} from "../../src/strategy/portfolio.ts";
import { STRATEGIES } from "../../src/strategy/shipped.ts";
import { problemOf, run } from "../support.ts";

const LT = "lt(x, 0) -> false  lt(0, s(y)) -> true  lt(s(x), s(y)) -> lt(x, y)";
const REFILL = "f(x, s(y)) -> f(s(x), y)  f(x, 0) -> f(s(0), x)";
const TWINS = "f(x, g(y, y)) -> f(g(x, x), y)  f(x, 0) -> f(g(0, 0), x)";
const COUNT = `f(x, y) -> if(lt(x, y), x, y)  if(true, x, y) -> f(s(x), y)  id(x) -> x  ${LT}`;
const GWPO_PAIRS = [
  { kind: "reduction-pair", template: { kind: "gwpo-pair", algebra: { kind: "max-plus", constants: 2, negative: 1 } } },
];
const counting = withOrders(boundedIncrease(1, 0, 2, true));

test.each([
  ["tree-automaton", REFILL, automata(2, 3, 4)],
  ["tree-automaton", "a(a(d, x), y) -> a(y, a(x, y))", automata(2, 3, 4)],
  ["tree-automaton", "R(a(x)) -> a(R(x))  a(L(x)) -> L(a(x))  b(L(x)) -> b(R(x))  R(b(x)) -> L(a(b(x)))", automata(4)],
  ["subsystem", `${REFILL}  f(x, x) -> f(x, 1)  s(x) -> 1`, automata(2, 3, 4)],
  ["recurrence", TWINS, recurrence],
  ["recurrence", "f(x, s(s(y))) -> f(s(s(x)), y)  f(x, s(0)) -> h(f(0, s(s(s(x)))))", recurrence],
])("%s disproves %s", async (name, rules, strategy) =>
  expect(await run(problemOf(rules), pairs(strategy))).toMatchObject({
    answer: "NO",
    steps: expect.arrayContaining([name]),
  }),
);

test("automata and counters find nothing in a terminating system, or under a strategy", async () => {
  const both = sequence(automata(2, 3), recurrence);
  expect(await run(problemOf("f(x, s(y)) -> f(s(x), y)  f(x, 0) -> x"), both)).toMatchObject({ answer: "MAYBE" });
  expect(await run(problemOf(REFILL, true), both)).toMatchObject({ answer: "MAYBE" });
});

test("evaluation finds the input on which an interpreter loops", async () => {
  const interpreter = `
    ev(var(x)) -> var(x)  ev(lam(x)) -> lam(x)  ev(ap(x, y)) -> call(ev(x), ev(y))  call(lam(x), y) -> ev(put(x, y))
    put(var(0), y) -> y  put(var(s(x)), y) -> var(x)  put(lam(x), y) -> lam(x)  put(ap(x, z), y) -> ap(put(x, y), put(z, y))`;
  expect(await run(problemOf(interpreter, true), pairs(evaluation(1200)))).toMatchObject({
    answer: "NO",
    steps: ["loop"],
  });
});

test.each([
  [
    "bounded-increase",
    `f(x, xs) -> if(lt(x, len(xs)), x, xs)  if(true, x, xs) -> f(s(x), xs)  len(nil) -> 0  len(c(x, xs)) -> s(len(xs))  ${LT}`,
    sequence(toPairs, counting),
  ],
  [
    "bounded-increase",
    `f(x, y) -> if(lt(x, y), lt(y, x), x, y)  if(true, false, x, y) -> f(s(x), y)  if(false, true, x, y) -> f(x, s(y))  ${LT}`,
    sequence(toPairs, repeat({ kind: "dependency-graph" }, { ...boundedSquares.strategy, before: 1 })),
  ],
  [
    "instantiation",
    `f(x, s(y)) -> if(lt(s(y), x), x, s(y))  if(true, x, y) -> f(x, twice(y))  twice(0) -> 0  twice(s(x)) -> s(s(twice(x)))  ${LT}`,
    sequence(toPairs, instantiate, counting),
  ],
  ["disjoint-union", `${COUNT}  a -> b  a -> c`, sequence({ kind: "disjoint-union" }, toPairs, counting)],
  [
    "alien-removal",
    `f(true, x, y, z) -> f(lt(y, x), x, s(y), z)  f(true, x, y, z) -> done  ${LT}`,
    sequence(toPairs, { kind: "alien-removal" }, counting),
  ],
  [
    "reduction-pair",
    "f(s(x)) -> g(f(p(s(x))))  p(s(x)) -> x  p(0) -> 0  f(f(x)) -> f(g(f(x)))",
    sequence(toPairs, repeat({ kind: "dependency-graph" }, ...GWPO_PAIRS)),
  ],
])("%s proves %s", async (name, rules, strategy) =>
  expect(await run(problemOf(rules), strategy)).toMatchObject({ answer: "YES", steps: expect.arrayContaining([name]) }),
);

test.each([
  ["recurrence", TWINS, pairs(recurrence)],
  ["disjoint-union", `${COUNT}  a -> b  a -> c`, { kind: "disjoint-union" }],
  ["GWPO", "f(f(x)) -> f(g(f(x)))", sequence({ kind: "dependency-pairs" }, ...GWPO_PAIRS)],
])("%s is not tried for a proof in CPF", async (name, rules, strategy) => {
  const { answer, log } = await run(problemOf(rules), strategy, { cpf: 3 });
  expect([answer, log.filter((line) => line.includes(name))]).toEqual(["MAYBE", []]);
});

test("the default strategy prefers an automaton, which CPF can express, to counters", async () =>
  expect((await run(problemOf(REFILL), STRATEGIES.default)).steps).not.toContain("recurrence"));
