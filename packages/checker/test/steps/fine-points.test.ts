// The finer points of the larger steps: each row tells the kernel from a nearly correct one.
import { describe, expect, test } from "vitest";
import { accepts, byPairProof as given, innermost, interpretations, NO_PAIRS, rejects } from "../support/index.ts";
import { decreasing, finiteModel, leftOver, noEdges, rewrite } from "../support/steps.ts";

const DOWN = "F(s(x)) -> F(x)";

describe("narrowing", () => {
  const step = (pair, position, narrowings, proof = NO_PAIRS) => ({
    step: "narrowing",
    pair,
    position,
    narrowings,
    proof,
  });
  const by = (problem, pair, position, narrowings, others = [], proof = noEdges([...others, ...narrowings])) =>
    given(problem, [pair, ...others], step(pair, position, narrowings, proof));
  accepts(
    "a subterm that is not normal, whatever may follow",
    by(innermost(["a -> b", "g(b) -> c"]), "F -> G(g(a))", [1, 1], ["F -> G(g(b))"]),
  );
  accepts("a pair that cannot follow and lacks the position", by(["a -> b"], "F -> G(a)", [1], ["F -> G(b)"]));
  accepts(
    "a symbol above the position that normal variables keep from being rewritten",
    by(innermost(["g(a, y) -> b", "a -> b", "h(b) -> b"]), "F(x) -> G(g(x, h(x)))", [1, 2], ["F(b) -> G(g(b, b))"]),
  );
  const sorted = (...pairs) => ({ step: "dependency-graph", components: pairs.map((pair) => ({ pairs: [pair] })) });
  const [NARROWED, NEXT] = ["F(c) -> G(k(b, c))", "G(k(y, c)) -> H"];
  accepts(
    "a successor whose unifier is not normal",
    by(innermost(["h(c) -> b"]), "F(x) -> G(k(h(x), x))", [1], [NARROWED], [NEXT], sorted(NARROWED, NEXT)),
  );
  rejects(
    "innermost-or-linear",
    "a linear right side under a strategy that is not innermost",
    by(innermost(["a -> b"], ["c -> d"]), "F -> G(a)", [1], ["F -> G(b)"]),
  );
  rejects("no-pairs-left", "the narrowings, which stay", by(["a -> b"], "F -> G(a)", [1], ["F -> G(b)"], [], NO_PAIRS));
});

describe("rewriting", () => {
  const by = (problem, pair, step, proof) => given(problem, [pair], { step: "rewriting", pair, rewrite: step, proof });
  test("leaves the rewritten pair", () => {
    expect(leftOver(by(innermost(["a -> b"]), "F(b) -> F(a)", rewrite([1], "a -> b", "F(b)"), NO_PAIRS)).pairs).toEqual(
      ["F(b) → F(b)"],
    );
  });
  accepts(
    "usable rules that overlap below the root",
    by(
      innermost(["k(x) -> d", "g(h(x)) -> c", "h(a) -> b"]),
      "F(x, y) -> G(k(p(g(x), h(y))))",
      rewrite([1], "k(x) -> d", "G(d)"),
      noEdges(["F(x, y) -> G(d)"]),
    ),
  );
  accepts(
    "ambiguous rules that only a subterm of the left side could use",
    by(
      innermost(["k(x) -> d", "h(a) -> b", "h(a) -> c"]),
      "F(h(x)) -> G(k(h(x)))",
      rewrite([1], "k(x) -> d", "G(d)"),
      noEdges(["F(h(x)) -> G(d)"]),
    ),
  );
});

describe("constant-removal", () => {
  const PAIR = "F(x) -> G(x, c)";
  const by = (to, rules = ["c -> d"], proof = noEdges([to])) =>
    given(innermost(rules), [PAIR], { step: "constant-removal", term: "c", pairs: [{ from: PAIR, to }], proof });
  accepts("rules that overlap below the root", by("F1(x, y) -> G1(x, y, y)", ["c -> d", "g(c) -> e"]));
  rejects("variable-fresh", "a last argument that is no variable", by("F1(x, e) -> G1(x, c, e)"));
  rejects("variable-fresh", "a left side without arguments", by("F1 -> G1(x, y, y)"));
  rejects("pair-extended", "a variable as right side", by("F1(x, y) -> y"));
  rejects("pair-extended", "an argument too many", by("F1(x, y) -> G1(x, y, e, y)"));
});

describe("top-uncurrying", () => {
  const by = (rules, pairs, uncurried = ["f/0", "f1/1"]) =>
    given(rules, pairs, {
      step: "top-uncurrying",
      application: "A/2",
      symbols: [{ symbol: "f/0", uncurried }],
      proof: NO_PAIRS,
    });
  rejects("uncurried-fresh", "a new symbol that a rule defines", by(["f1(x) -> x"], ["A(f, x) -> A(f, x)"]));
  test("adds pairs for the steps at the head if one head may change, and only for partial left sides", () => {
    const { pairs } = leftOver(by(["g -> k", "f -> h"], ["B(x) -> A(k, x)", "A(f, x) -> A(x, x)", "A(k, x) -> B(x)"]));
    expect(pairs).toEqual([
      "B(x) → A(k, x)",
      "f1(x) → A(x, x)",
      "A(k, x) → B(x)",
      "f1(x1) → A(h, x1)",
      "A(f, x1) → f1(x1)",
    ]);
  });
  test("adds the further arguments of a wider application", () => {
    const step = {
      step: "top-uncurrying",
      application: "A/3",
      symbols: [{ symbol: "f/0", uncurried: ["f/0", "f1/2"] }],
      proof: NO_PAIRS,
    };
    expect(leftOver(given([], ["A(f, x, y) -> A(f, y, x)"], step)).pairs).toEqual(["f1(x, y) → f1(y, x)"]);
  });
  test("adds none if no head may change", () => {
    expect(leftOver(by(["f -> h"], ["A(f, x) -> A(k, x)", "A(k, x) -> B(x)"])).pairs).toEqual([
      "f1(x) → A(k, x)",
      "A(k, x) → B(x)",
    ]);
  });
});

describe("multiset-subterm", () => {
  const by = (rules, pair) =>
    given(rules, [pair], {
      step: "multiset-subterm",
      projection: [{ symbol: "F/1", arguments: [1] }],
      removed: [pair],
      proof: NO_PAIRS,
    });
  accepts("a growing rule whose root is not projected", by(["a -> s(b)"], DOWN));
  rejects("projection-decreases", "projections that are unrelated", by([], "F(a) -> F(b)"));
});

test("subterm-criterion removes a pair whose projection rewrites to itself, because no minimal chain has it", () => {
  const pair = "F(a) -> F(a)";
  const sequences = [{ pair, steps: [rewrite([], "a -> a", "a")] }];
  const step = {
    step: "subterm-criterion",
    projection: [{ symbol: "F/1", argument: 1 }],
    removed: [pair],
    sequences,
    proof: NO_PAIRS,
  };
  expect(leftOver(given(["a -> a"], [pair, "a# -> a#"], step)).pairs).toEqual(["a♯ → a♯"]);
});

describe("pair-split", () => {
  const removal = {
    step: "dependency-graph",
    components: [{ pairs: [DOWN], proof: decreasing({ "F/1": "x1", "s/1": "x1 + 1", "a/0": 0, "b/0": 0 }, [DOWN]) }],
  };
  const proof = decreasing({ "F/1": "x1", "s/1": "x1 + 1" }, [DOWN]);
  accepts(
    "strict rules without any pair",
    given(["a -> b"], [DOWN], { step: "pair-split", removed: ["a -> b"], removal, proof }),
  );
});

describe("pair-labelling", () => {
  const after = (problem, pair, model, q?) =>
    leftOver(given(problem, [pair], { step: "pair-labelling", model, q, proof: NO_PAIRS }));
  test("admits a defined root in a model", () =>
    expect(after(["a -> b"], "F -> a", finiteModel(1, {})).pairs).toHaveLength(1));
  test("keeps minimality in a quasi-model without a strategy", () =>
    expect(after(["a -> b"], DOWN, finiteModel(1, {}, true)).minimal).toBe(true));
  test("loses minimality with one term of the strategy", () => {
    expect(after(innermost(["a -> b", "c -> b"]), DOWN, finiteModel(1, {}), ["a[]"]).minimal).toBe(false);
  });
});

test("pair-flat-contexts blocks the arguments of both sides", () => {
  expect(leftOver(given([], [DOWN], { step: "pair-flat-contexts", block: "D/1", proof: NO_PAIRS })).pairs).toEqual([
    "F(D(s(x))) → F(D(x))",
  ]);
});

describe("bounded-increase along paths", () => {
  const [FALL, BACK] = ["F(s(x)) -> G(x)", "G(y) -> F(y)"];
  const TABLE = { "F/1": "x1", "G/1": "x1", "s/1": "x1 + 1", "c/0": 0 };
  const condition = (pairs, relation, lhs, rhs) => ({
    pairs,
    proof: { constraint: { relation, lhs, rhs }, by: { kind: "order" } },
  });
  const around = (fall, back) => [
    condition(fall, "strict", "F(s(x))", "G(x)"),
    condition(fall, "weak", "F(s(x))", "c"),
    condition(back, "weak", "G(y)", "F(y)"),
  ];
  const by = (before, after, conditions, rest = {}) =>
    given([], [FALL, BACK], {
      step: "bounded-increase",
      interpretations: interpretations(TABLE),
      bound: "c",
      strict: [FALL],
      bounded: [FALL],
      before,
      after,
      conditions,
      proof: noEdges([BACK]),
      ...rest,
    });
  const BEFORE = around([BACK, FALL], [FALL, BACK]);
  const AFTER = around([FALL, BACK], [BACK, FALL]);

  accepts("a predecessor", by(1, 0, BEFORE));
  accepts("a successor", by(0, 1, AFTER));
  accepts("both", by(1, 1, around(["G(z) -> F(z)", FALL, BACK], ["F(s(z)) -> G(z)", BACK, FALL])));
  accepts("two subproblems", by(1, 0, BEFORE, { unbounded: noEdges([BACK]) }));
  rejects(
    "no-pairs-left",
    "a fault in the problem without the bounded pairs",
    by(1, 0, BEFORE, { unbounded: NO_PAIRS }),
    { path: [1, 2] },
  );
  rejects("conditions-complete", "a successor in place of the predecessor", by(1, 0, AFTER));
  rejects("conditions-complete", "another predecessor", by(1, 0, around(["G(a) -> F(b)", FALL], [FALL, BACK])));
  rejects("conditions-complete", "a path that is too long", by(0, 0, AFTER));
  rejects("conditions-complete", "a path that is too short", by(0, 1, around([FALL], [BACK])));

  const alone = (problem, pair, table) => {
    const [lhs, rhs] = pair.split(" -> ");
    const conditions = [condition([pair], "strict", lhs, rhs), condition([pair], "weak", lhs, "c")];
    return given(problem, [pair], {
      step: "bounded-increase",
      interpretations: interpretations({ ...TABLE, ...table }),
      bound: "c",
      strict: [pair],
      bounded: [pair],
      before: 0,
      after: 0,
      conditions,
      proof: NO_PAIRS,
    });
  };
  accepts(
    "a rule that lowers a rising argument",
    alone(innermost(["p(s(x)) -> x"]), "F(s(x)) -> F(p(x))", { "p/1": "x1" }),
  );
  accepts(
    "a rule that only a subterm of the left side could use",
    alone(innermost(["p(c) -> s(c)"]), "F(s(p(x))) -> F(p(x))", { "p/1": "x1" }),
  );
});
