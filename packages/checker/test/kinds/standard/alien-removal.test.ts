// CPF lacks this step, so it is held against rewriting by its definition.

import { expect, test, vi } from "vitest";
import { finite } from "../../../src/kinds/plain/problem.ts";
import { Rejection } from "../../../src/rejection.ts";
import { subgoals } from "../../../src/steps.ts";
import { app } from "../../../src/terms/term.ts";
import { forAll, rulesOver, terms } from "../../support/arbitraries.ts";
import { NO_PAIRS, rejects, rules, term } from "../../support/index.ts";
import { findsLoop, stepsFrom } from "../../support/rewriting.ts";
import { withoutCondition } from "../../support/skipping.ts";
import { finiteBy, givenPairs } from "./certificates.ts";

vi.mock("../../../src/rejection.ts", async (original) =>
  (await import("../../support/skipping.ts")).skipping(await original()),
);

const removal = (removed) => ({ step: "alien-removal", removed, proof: NO_PAIRS });
const TOYAMA = "F(a, b, x) -> F(x, x, x)";

/** Rules that a loop with the pair needs, of which the first two go, and where that loop starts. */
const FORGERIES = [
  ["rules that collapse", ["k(x, y) -> x", "k(x, y) -> y"], "F(a, b, k(a, b))"],
  ["right sides that the pair matches", ["c -> a", "c -> b"], "F(a, b, c)"],
  ["right sides that a kept rule matches", ["c -> d", "c -> e", "d -> a", "e -> b"], "F(a, b, c)"],
];

for (const [title, all] of FORGERIES)
  rejects("roots-alien", title, finiteBy(givenPairs([TOYAMA], all), removal(all.slice(0, 2))));
rejects(
  "roots-alien",
  "a left side that the pair writes",
  finiteBy(givenPairs(["F(x, x) -> F(a, b)"], ["a -> c"]), removal(["a -> c"])),
);
rejects("no-strategy", "a strategy", finiteBy(givenPairs([TOYAMA], ["c -> d"], { q: ["c"] }), removal(["c -> d"])));

function left(pairs, all, removed) {
  try {
    return subgoals(finite({ kind: "pairs", pairs, rules: all, q: [], minimal: true }, removal(removed)))[0].problem;
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

test.each(FORGERIES)("without roots-alien, a loop through %s would be lost", (_, texts, start) => {
  const [pairs, all] = [rules(TOYAMA), rules(...texts)];
  const loops = (relative) => findsLoop({ rules: pairs, relative }, [term(start)], 80);
  expect([loops(all), loops(withoutCondition("roots-alien", () => left(pairs, all, all.slice(0, 2))).rules)]).toEqual([
    true,
    false,
  ]);
});

test("chains stay minimal only if the rules that stay are left-linear", () => {
  const minimal = (kept) => left(rules("F(s(x)) -> F(x)"), rules("c -> d", kept), rules("c -> d")).minimal;
  expect([minimal("g(x, y) -> x"), minimal("g(x, x) -> x")]).toEqual([true, false]);
});

test("where it applies, a step is one of the kept rules, or none, once the aliens are one variable", () => {
  const OWN = ["a/0", "g/1", "f/2"];
  const ALL = [...OWN, "b/0", "h/1", "k/2"];
  let applied = 0;
  forAll(400, rulesOver(OWN, 1), rulesOver(ALL, 1), rulesOver(ALL, 1), terms(2, ALL), (own, other, alien, t) => {
    const all = [own, other, alien];
    const rest = left([], all, [alien]);
    if (!rest || rest.rules.length === 3) return;
    applied++;
    const roots = [alien.lhs.symbol, alien.rhs.symbol];
    const cut = (u) =>
      u.kind === "variable" ? u : roots.includes(u.symbol) ? term("v") : app(u.symbol, u.args.map(cut));
    const images = [cut(t), ...stepsFrom(cut(t), rest.rules).map(({ result }) => result)];
    const reducts = stepsFrom(t, all).map(({ result }) => cut(result));
    for (const u of reducts) expect(images).toContain(u);
    if (rest.minimal) for (const u of images.slice(1)) expect(reducts).toContain(u);
  });
  expect(applied).toBeGreaterThan(15);
});
