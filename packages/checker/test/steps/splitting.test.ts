import { describe, expect, test } from "vitest";
import {
  accepts,
  byOrder,
  byPairProof,
  innermost,
  NO_PAIRS,
  NO_RULES,
  polynomial,
  rejects,
  yes,
} from "../support/index.ts";
import { decreasing, leftOver } from "../support/steps.ts";

describe("idle rules", () => {
  const inapplicable = (removed, proof) => ({ step: "inapplicable-removal", removed, proof });
  const RULES = ["f(a) -> f(a)", "a -> b"];

  accepts(
    "a rule with a reducible argument",
    yes(innermost(RULES), inapplicable([RULES[0]], byOrder(polynomial({ "a/0": 1, "b/0": 0 })))),
  );
  rejects("rule-inapplicable", "that rule under full rewriting", yes(RULES, inapplicable([RULES[0]], NO_RULES)));
  accepts(
    "a relative equality",
    yes(
      { rules: ["a -> b"], relative: ["c -> c"] },
      { step: "equality-removal", proof: byOrder(polynomial({ "a/0": 1, "b/0": 0 })) },
    ),
  );
  rejects(
    "no-rules-left",
    "an equality that is not relative",
    yes(["c -> c"], { step: "equality-removal", proof: NO_RULES }),
  );
});

describe("split", () => {
  const split = (removed, removal, proof) => ({ step: "split", removed, removal, proof });
  const above = (f, rule) => byOrder(polynomial({ "a/0": 0, "b/0": 0, "c/0": 0, [f]: 1 }), [rule]);

  accepts(
    "two rules, one after the other",
    yes(["a -> b", "b -> c"], split(["a -> b"], above("a/0", "a -> b"), above("b/0", "b -> c"))),
  );
  rejects(
    "weakly-oriented",
    "two halves that terminate alone",
    yes(["a -> b", "b -> a"], split(["a -> b"], above("a/0", "a -> b"), above("b/0", "b -> a"))),
  );
  rejects(
    "no-rules-left",
    "a relative rule that is removed without proof",
    yes({ rules: ["a -> b"], relative: ["b -> a"] }, split(["b -> a"], NO_RULES, above("a/0", "a -> b"))),
  );
});

describe("split of pairs", () => {
  const split = (removed, removal, proof = NO_PAIRS) => ({ step: "pair-split", removed, removal, proof });
  const [DOWN, STAY] = ["F(s(x), y) -> F(x, y)", "F(x, s(y)) -> F(x, y)"];
  const by = (value, removed) => decreasing({ "F/2": value, "s/1": "x1 + 1" }, removed);

  accepts(
    "a removal that leaves a weak pair",
    byPairProof([], [DOWN, STAY], split([DOWN], by("x1", [DOWN]), by("x2", [STAY]))),
  );
  rejects(
    "no-pairs-left",
    "a removal that leaves a strict pair",
    byPairProof([], [DOWN, STAY], split([DOWN], by("x2", [STAY]))),
  );
  accepts(
    "a removal that leaves a weak pair and a weak rule",
    byPairProof(["s(x) -> x"], [DOWN, STAY], split([DOWN], by("x1", [DOWN]), by("x2", [STAY]))),
  );
  rejects(
    "no-rules-left",
    "a removal that leaves a strict rule",
    byPairProof(["a -> b"], ["F(b) -> F(a)"], split(["a -> b"], NO_PAIRS)),
  );
  rejects(
    "no-pairs-left",
    "a strict pair that is replaced by a step that does not know it",
    byPairProof(
      [],
      ["F(a) -> F(a)"],
      split(["F(a) -> F(a)"], {
        step: "instantiation",
        pair: "F(a) -> F(a)",
        instances: ["F(x) -> F(x)"],
        proof: NO_PAIRS,
      }),
    ),
  );
  rejects(
    "no-pairs-left",
    "a strict rule that the switch to innermost would hide",
    byPairProof(
      ["a -> b"],
      ["F(x) -> F(a)"],
      split(["a -> b"], { step: "pair-innermost-switch", joins: [], proof: NO_PAIRS }),
    ),
  );
});

describe("pairs as rules", () => {
  const asRules = (proof) => ({ step: "pairs-as-rules", proof });

  accepts(
    "pairs that terminate relative to the rules",
    byPairProof(
      ["a -> b"],
      ["F(s(x)) -> F(x)"],
      asRules(byOrder(polynomial({ "F/1": "x1", "s/1": "x1 + 1", "a/0": 0, "b/0": 0 }), ["F(s(x)) -> F(x)"])),
    ),
  );
  test("keeps the rules and the strategy", () => {
    expect(leftOver(byPairProof(innermost(["a -> b"]), ["F(b) -> F(a)"], asRules(NO_RULES)))).toMatchObject({
      rules: ["F(b) → F(a)"],
      relative: ["a → b"],
      q: ["a"],
    });
  });
});
