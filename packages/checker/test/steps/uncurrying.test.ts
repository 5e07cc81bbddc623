import { describe, expect, test } from "vitest";
import {
  accepts,
  byOrder,
  byPairProof,
  innermost,
  loop,
  NO_PAIRS,
  NO_RULES,
  no,
  polynomial,
  rejects,
  sequence,
  yes,
} from "../support/index.ts";
import { decreasing, leftOver } from "../support/steps.ts";

const entries = (table) => Object.entries(table).map(([symbol, uncurried]) => ({ symbol, uncurried }));
const uncurry = (step, table, rest) => ({ step, application: "@/2", symbols: entries(table), ...rest });
const F = { "f/0": ["f/0", "f1/1"] };

describe("uncurrying of rules", () => {
  const by = (table, rest = {}) => uncurry("uncurrying", table, { proof: NO_RULES, ...rest });

  accepts(
    "a rule with its η-expansion",
    yes(["f -> g"], by(F, { proof: byOrder(polynomial({ "f/0": 2, "g/0": 0, "f1/1": "x1 + 1", "@/2": "x1 + x2" })) })),
  );
  test("expands until the left side is saturated, and makes the uncurrying rules relative", () => {
    expect(leftOver(yes(innermost(["f -> g"]), by({ "f/0": ["f0/0", "f1/1", "f2/2"] })))).toMatchObject({
      rules: ["f0 → g", "f1(x1) → @(g, x1)", "f2(x1, x2) → @(@(g, x1), x2)"],
      relative: ["@(f0, x1) → f1(x1)", "@(f1(x1), x2) → f2(x1, x2)"],
      q: [],
    });
  });
  test("keeps the images of relative rules relative, takes names from the list, and ignores its other rules", () => {
    const rules = ["a -> b", "f1(z) -> z", "@(f, y) -> f1(y)", "c -> c"];
    expect(leftOver(yes({ rules: ["a -> b"], relative: ["@(f, x) -> x"] }, by(F, { rules })))).toMatchObject({
      rules: ["a → b"],
      relative: ["f1(z) → z", "@(f, y) → f1(y)"],
    });
  });
  rejects(
    "rules-complete",
    "a list without the η-expansion",
    yes(["f -> g", "@(g, x) -> @(f, x)"], by(F, { rules: ["f -> g", "@(g, x) -> f1(x)", "@(f, x) -> f1(x)"] })),
    { rule: "f1(x1) → @(g, x1)" },
  );
  rejects(
    "rules-complete",
    "a list without the uncurrying rule",
    yes(["@(f, x) -> @(x, x)"], by(F, { rules: ["f1(x) -> @(x, x)"] })),
    { rule: "@(f, x1) → f1(x1)" },
  );
  rejects("head-variable-free", "an applied variable", yes(["@(x, a) -> @(f, a)"], by(F)));
  rejects("head-variable-free", "a variable as a left side", yes({ rules: ["a -> b"], relative: ["x -> a"] }, by(F)));
  rejects("application-symbol", "a unary application", yes(["a -> a"], by({}, { application: "@/1" })));
  rejects("application-symbol", "an entry for the application", yes(["a -> a"], by({ "@/2": ["h/2"] })));
  rejects("uncurried-arity", "a symbol of the wrong arity", yes(["a -> a"], by({ "f/0": ["f/0", "f1/2"] })));
  rejects("uncurried-arity", "an empty entry", yes(["a -> a"], by({ "f/0": [] })));
});

describe("uncurrying of pairs", () => {
  const by = (rest = {}) => uncurry("pair-uncurrying", F, { proof: NO_PAIRS, ...rest });

  accepts(
    "a pair and the uncurrying rule",
    byPairProof(
      [],
      ["H(@(f, x)) -> H(x)"],
      by({ proof: decreasing({ "H/1": "x1", "f/0": 1, "f1/1": "x1 + 1", "@/2": "x1 + x2" }, ["H(f1(x)) -> H(x)"]) }),
    ),
  );
  rejects("no-strategy", "an innermost problem", byPairProof(innermost(["a -> b"]), [], by()));
  rejects("head-variable-free", "a pair that applies a variable", byPairProof([], ["H(@(x, y)) -> H(@(f, y))"], by()));
  rejects("rules-complete", "a missing pair", byPairProof([], ["H(x) -> H(x)"], by({ pairs: [] })));
  rejects("uncurried-fresh", "a symbol that stays", byPairProof([], ["H(f1(x)) -> H(@(f, x))"], by()));
});

describe("uncurrying at the top", () => {
  const by = (rest = {}) => uncurry("top-uncurrying", F, { proof: NO_PAIRS, ...rest });
  const LOOPING = ["@(f, x) -> @(x, x)"];

  accepts(
    "a proof that leaves only the uncurrying rule",
    byPairProof(
      [],
      ["@(f, s(x)) -> @(x, x)"],
      by({ proof: decreasing({ "@/2": "x2", "f1/1": "x1", "f/0": 0, "s/1": "x1 + 1" }, ["f1(s(x)) -> @(x, x)"]) }),
    ),
  );
  test("adds η-expansions and uncurrying rules as weak pairs if a head may change", () => {
    expect(leftOver(byPairProof(["f -> g"], LOOPING, by()))).toMatchObject({
      pairs: ["f1(x) → @(x, x)", "f1(x1) → @(g, x1)", "@(f, x1) → f1(x1)"],
      rules: ["f → g"],
      strict: ["f1(x) → @(x, x)"],
    });
  });
  test("adds none otherwise", () => {
    expect(leftOver(byPairProof([], ["@(f, x) -> @(f, @(f, x))"], by())).pairs).toEqual(["f1(x) → f1(@(f, x))"]);
  });
  rejects(
    "rules-complete",
    "a list without the uncurrying rule",
    byPairProof([], LOOPING, by({ pairs: ["f1(x) -> @(x, x)"] })),
  );
  rejects("head-variable-free", "a variable head on the left", byPairProof([], ["@(x, y) -> @(f, y)"], by()));
  rejects("symbol-undefined", "a defined application", byPairProof(["@(g, x) -> x"], ["H(x) -> H(x)"], by()));
  rejects("pair-root-undefined", "a defined root", byPairProof(["h(x) -> @(f, x)"], ["@(f, x) -> h(x)"], by()));
  rejects("no-strategy", "an innermost problem", byPairProof(innermost(["a -> b"]), LOOPING, by()));
  rejects("application-symbol", "a constant as the application", byPairProof([], LOOPING, by({ application: "@/0" })));
});

describe("uncurrying for nontermination", () => {
  const STAYS = loop(sequence("f1(x)", [[], "f1(x) -> f1(x)", "f1(x)"]));
  const by = (table, rest = {}) => uncurry("nonterminating-uncurrying", table, { proof: STAYS, ...rest });

  accepts("a loop of the uncurried rules", no(["@(f, x) -> @(f, x)"], by(F)));
  rejects("rule-genuine", "a rule from nowhere", no(["@(f, x) -> x"], by(F, { rules: ["f1(x) -> f1(x)"] })));
  rejects(
    "uncurried-fresh",
    "two symbols with one image",
    no(["@(f, x) -> @(g, x)"], by({ ...F, "g/0": ["g/0", "f1/1"] })),
  );
  rejects("uncurried-fresh", "the application as an image", no(["h(x) -> x"], by({ "h/1": ["h/1", "@/2"] })));
  rejects("no-strategy", "an innermost problem", no(innermost(["@(f, a) -> @(f, a)", "a -> b"]), by(F)));
});
