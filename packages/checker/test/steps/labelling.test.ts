import { describe, expect, test } from "vitest";
import {
  accepts,
  byOrder,
  byPairProof,
  expectBeyond,
  innermost,
  NO_PAIRS,
  NO_RULES,
  polynomial,
  rejects,
  yes,
} from "../support/index.ts";
import { finiteModel, leftOver, noEdges } from "../support/steps.ts";

const ROOT = { kind: "root" };

describe("flat contexts", () => {
  const close = (rules?, proof = NO_RULES) => ({ step: "flat-contexts", rules, proof });

  accepts("a closure", yes(["a. -> ."], close(undefined, byOrder(polynomial({ "a/1": "x1 + 1" })))));
  test("closes the rules that change their root, in each argument", () => {
    expect(leftOver(yes({ rules: ["f(x1, a) -> x1"], relative: ["f(a, a) -> f(a, b)"] }, close()))).toMatchObject({
      rules: ["f(f(x1, a), x2) → f(x1, x2)", "f(x2, f(x1, a)) → f(x2, x1)"],
      relative: ["f(a, a) → f(a, b)"],
    });
  });
  rejects(
    "rules-complete",
    "a missing context",
    yes(["a. -> b.", "b. -> a."], close(["a a. -> a b.", "b b. -> b a."])),
  );
  rejects("context-exists", "constants only", yes(["a -> b", "b -> a"], close()));

  const block = (problem, pairs, symbol = "D/1", proof = NO_PAIRS) =>
    byPairProof(problem, pairs, { step: "pair-flat-contexts", block: symbol, proof });
  accepts("blocked pairs", block([], ["F(a) -> F(b)"], "D/1", noEdges(["F(D(a)) -> F(D(b))"])));
  test("closes the rules of pairs in Δ and the symbols below the roots", () => {
    expect(leftOver(block(["a -> b"], ["F(s(b)) -> F(s(a))"])).rules).toEqual(["s(a) → s(b)", "D(a) → D(b)"]);
  });
  rejects("block-unary", "a constant", block([], ["F(a) -> F(a)"], "D/0"));
  rejects("symbol-undefined", "a defined Δ", block(["D(x) -> x"], ["F(a) -> F(a)"]));
  rejects("left-linear", "a repeated variable", block(["g(x, x) -> a"], ["F(a) -> F(a)"]));
  rejects("pair-root-undefined", "steps at the root", block(["G(a) -> F(a)"], ["F(a) -> G(a)"]));
  rejects("no-strategy", "a strategy", block(innermost(["a -> b"]), []));
});

describe("labelling of rules", () => {
  const label = (model, rest = {}) => ({ step: "labelling", model, proof: NO_RULES, ...rest });
  const AA = ["a a. -> a b a."];
  const LAST = finiteModel(2, { "a/1": 1, "b/1": 0 });
  const weights = (table) =>
    byOrder(polynomial(Object.fromEntries(Object.entries(table).map(([f, w]) => [`${f}/1`, `x1 + ${w}`]))));

  accepts("a model", yes(AA, label(LAST, { proof: weights({ "a[0]": 0, "a[1]": 1, "b[1]": 0 }) })));
  accepts("root labels", yes(AA, label(ROOT, { proof: weights({ "a{b}": 0, "a{a}": 1, "b{a}": 0 }) })));
  test("computes modulo the size, with all operations", () => {
    const model = finiteModel(3, {
      "a/0": 5,
      "g/1": "if-equal(x1, 2, max(x1 * x1, 0) + min(1, 2), 0)",
      "h/1": "x1 + 1",
    });
    expect(leftOver(yes(["f(h(g(a))) -> b"], label(model))).rules).toEqual(["f[0](h[2](g[2](a[]))) → b[]"]);
  });
  test("adds the decreasing rules of a quasi-model as relative ones, and drops the strategy", () => {
    expect(
      leftOver(yes(innermost(["f(a) -> f(b)", "a -> b"]), label(finiteModel(2, { "a/0": 1 }, true)))),
    ).toMatchObject({
      rules: ["f[1](a[]) → f[0](b[])", "a[] → b[]"],
      relative: ["f[1](x1) → f[0](x1)"],
      q: [],
    });
  });
  test("labels the strategy", () => {
    expect(leftOver(yes(innermost(["a. -> a."]), label(LAST))).q).toEqual(["a[0](x)", "a[1](x)"]);
  });
  const CYCLE = ["f(b) -> f(a)", "a -> b"];
  rejects("model", "a rule that changes its value", yes(CYCLE, label(finiteModel(2, { "a/0": 1 }))), { rule: "a → b" });
  rejects("model", "a rule that raises its value", yes(CYCLE, label(finiteModel(2, { "b/0": 1 }, true))));
  rejects("model", "a rule that changes its root", yes(CYCLE, label(ROOT)));
  rejects(
    "weak-monotonicity",
    "a quasi-model that is not monotone",
    yes(["f(g(b)) -> f(g(a))", "a -> b"], label(finiteModel(2, { "a/0": 1, "g/1": "x1 + 1" }, true))),
    { symbol: "g/1" },
  );
  rejects("rules-complete", "a missing assignment", yes(["a. -> a."], label(LAST, { rules: ["a[0]. -> a[0]."] })));
  rejects(
    "rules-complete",
    "a missing decreasing rule",
    yes(CYCLE, label(finiteModel(2, { "a/0": 1 }, true), { rules: ["f[0](b[]) -> f[1](a[])", "a[] -> b[]"] })),
  );
  rejects("carrier-inhabited", "an empty model", yes(["a. -> a."], label(finiteModel(0, {}))));
  rejects(
    "strategy-weakened",
    "a strategy out of nothing",
    yes(["f(a) -> f(a)"], label(finiteModel(1, {}), { q: ["a[]"] })),
  );
  rejects(
    "operation-allowed",
    "a comparison with three operands",
    yes(AA, label(finiteModel(2, { "a/1": "if-equal(0, 0, 1)" }))),
  );
  test("a model too large to enumerate is beyond the limits", () =>
    expectBeyond("work", yes(["f(x, y) -> f(y, x)"], label(finiteModel(2 ** 40, {})))));
});

describe("labelling of pairs", () => {
  const label = (model, rest = {}) => ({ step: "pair-labelling", model, proof: NO_PAIRS, ...rest });
  const ONE = finiteModel(2, { "a/0": 1 });
  const QUASI = { ...ONE, ordered: true };

  accepts(
    "a pair that changes its label",
    byPairProof([], ["F(a) -> F(b)"], label(ONE, { proof: noEdges(["F[1](a[]) -> F[0](b[])"]) })),
  );
  test("gives the right side every lower label in a quasi-model", () => {
    expect(leftOver(byPairProof(["a -> b"], ["F(b) -> F(a)"], label(QUASI))).pairs).toEqual([
      "F[0](b[]) → F[0](a[])",
      "F[0](b[]) → F[1](a[])",
    ]);
  });
  test("labels the roots of blocked pairs with Δ", () => {
    const labelled = leftOver(byPairProof([], ["F(D(x), b) -> F(D(a), b)"], label({ kind: "root", block: "D/1" })));
    expect(labelled.pairs).toEqual([
      "F[D,D](D[b](x), b[]) → F[D,D](D[a](a[]), b[])",
      "F[D,D](D[a](x), b[]) → F[D,D](D[a](a[]), b[])",
    ]);
  });
  test("stays minimal only with the whole strategy", () => {
    const minimal = (step) => leftOver(byPairProof(innermost(["c -> b"]), ["F(a) -> F(a)"], step)).minimal;
    expect([label(ONE), label(ONE, { q: [] }), label(QUASI)].map(minimal)).toEqual([true, false, false]);
  });
  test("labels the strict part of a split", () => {
    const proof = { step: "pair-split", removed: ["F(a) -> F(b)"], removal: label(ONE), proof: NO_PAIRS };
    expect(leftOver(byPairProof([], ["F(a) -> F(b)", "F(b) -> F(a)"], proof)).strict).toEqual([
      "F[1](a[]) → F[0](b[])",
    ]);
  });
  rejects("model", "a rule that changes its value", byPairProof(["a -> b"], ["F(b) -> F(a)"], label(ONE)));
  rejects(
    "pair-root-undefined",
    "a quasi-model with steps at the root",
    byPairProof(["G(a) -> F(a)"], ["F(a) -> G(a)"], label(QUASI)),
  );
});
