import { describe, expect, test } from "vitest";
import { accepts, byPairProof, innermost, loop, NO_PAIRS, no, rejects, sequence } from "../support/index.ts";
import { leftOver, noEdges, rewrite } from "../support/steps.ts";

const TOYAMA = ["f(a, b, x) -> f(x, x, x)", "c -> a", "c -> b"];
const TOYAMA_PAIR = "f#(a, b, x) -> f#(x, x, x)";

describe("narrowing", () => {
  const narrow = (problem, pair, position, narrowings, proof = NO_PAIRS) =>
    byPairProof(problem, [pair], { step: "narrowing", pair, position, narrowings, proof });
  const [RULES, PAIR] = [["g(a) -> b", "g(b) -> c"], "F(x, d) -> F(a, g(x))"];
  const BOTH = ["F(a, d) -> F(a, b)", "F(b, d) -> F(a, c)"];

  accepts("both narrowings", narrow(RULES, PAIR, [2], BOTH, noEdges(BOTH)));
  accepts("narrowing at the root", narrow(RULES, PAIR, [], BOTH, noEdges(BOTH)));
  accepts("a right side that is not linear, innermost", narrow(innermost(TOYAMA), TOYAMA_PAIR, [], []));
  accepts(
    "a list without a narrowing that makes the left side reducible",
    narrow(innermost(["g(a) -> b", "h(a) -> a"]), "F(h(x), b) -> F(x, g(x))", [2], []),
  );
  rejects(
    "instances-complete",
    "a missing narrowing",
    narrow(["g(a) -> b", "g(a) -> c"], "F(b) -> F(g(a))", [1], ["F(b) -> F(c)"]),
    { rule: "F(b) → F(b)" },
  );
  rejects("innermost-or-linear", "the pair of Toyama", narrow(TOYAMA, TOYAMA_PAIR, [], []));
  rejects(
    "narrowing-needed",
    "a pair that follows itself at once",
    narrow(["g(a) -> b"], "F(g(x)) -> F(g(x))", [1], ["F(g(a)) -> F(b)"]),
  );
  rejects(
    "narrowing-needed",
    "a position that the next pair does not look at",
    narrow([], "F(x) -> F(s(a))", [1, 1], []),
  );
  rejects(
    "narrowing-position",
    "a position that a step above erases",
    narrow(["g(x) -> s(b)"], "F(s(b)) -> F(g(a))", [1, 1], []),
  );
  rejects("position-exists", "a position outside the right side", narrow(RULES, PAIR, [3], []));
  rejects("variable-condition", "a new pair with a new variable", narrow(RULES, PAIR, [2], ["F(x, d) -> F(a, y)"]));
  rejects(
    "rule-in-problem",
    "a pair that is not there",
    byPairProof(RULES, [], { step: "narrowing", pair: PAIR, position: [2], narrowings: BOTH, proof: NO_PAIRS }),
  );
});

describe("instantiation", () => {
  const by = (step, problem, pair, instances, proof = NO_PAIRS) =>
    byPairProof(problem, [pair], { step, pair, instances, proof });

  accepts(
    "what the predecessor gives",
    by("instantiation", [], "F(x, a) -> F(b, x)", ["F(b, a) -> F(b, b)"], noEdges(["F(b, a) -> F(b, b)"])),
  );
  accepts(
    "what the successor needs",
    by("forward-instantiation", [], "F(x, a) -> F(b, x)", ["F(a, a) -> F(b, a)"], noEdges(["F(a, a) -> F(b, a)"])),
  );
  rejects(
    "instances-complete",
    "an instance that a rule can leave",
    by("instantiation", ["b -> a"], "F(x, a) -> F(b, x)", ["F(b, a) -> F(b, b)"]),
  );
  rejects(
    "instances-complete",
    "an instance that a rule can reach",
    by("forward-instantiation", ["b -> a"], "F(x, a) -> F(b, x)", ["F(a, a) -> F(b, a)"]),
  );
  rejects("instances-complete", "equal arguments under full rewriting", by("instantiation", TOYAMA, TOYAMA_PAIR, []));
});

describe("rewriting", () => {
  const by = (problem, pair, step, proof = NO_PAIRS) =>
    byPairProof(problem, [pair], { step: "rewriting", pair, rewrite: step, proof });
  const TO_B = rewrite([1], "c -> b", "F(b)");

  accepts("a step with the only rule", by(innermost(["c -> b"]), "F(a) -> F(c)", TO_B, noEdges(["F(a) -> F(b)"])));
  rejects("innermost", "full rewriting", by(["c -> b"], "F(c) -> F(c)", TO_B));
  rejects("overlaps-trivial", "one of two rules", by(innermost(["c -> b", "c -> a"]), "F(a) -> F(c)", TO_B));
  rejects(
    "overlaps-trivial",
    "a rule whose argument an innermost step destroys",
    by(innermost(["g(c) -> b", "c -> a"]), "F(g(a)) -> F(g(c))", rewrite([1], "g(c) -> b", "F(b)")),
  );
  rejects(
    "overlaps-trivial",
    "copying an argument with two normal forms",
    by(
      innermost(["g(x) -> p(x, x)", "c -> a", "c -> b"]),
      "F(a) -> F(g(c))",
      rewrite([1], "g(x) -> p(x, x)", "F(p(c, c))"),
    ),
  );
  rejects(
    "step-follows-rule",
    "a wrong result",
    by(innermost(["c -> a"]), "F(a) -> F(c)", rewrite([1], "c -> a", "F(b)")),
  );
});

const infinitePairs = (problem, pairs, proof) => no(problem, { step: "infinite-pairs", pairs, proof });
const stays = (t) => loop(sequence(t, [[], `${t} -> ${t}`, t]));

describe("transformations for nontermination", () => {
  const rewriting = (problem, pair, step, t) =>
    infinitePairs(problem, [pair], { step: "infinite-rewriting", pair, rewrite: step, proof: stays(t) });
  const instantiating = (rule, pair) =>
    infinitePairs([rule], [pair], { step: "infinite-instantiation", pairs: ["f#(a) -> f#(a)"], proof: stays("f#(a)") });
  const narrowing = (lhs, instance) =>
    infinitePairs([`f(${lhs}) -> f(g(${lhs}))`, "g(a) -> a"], [`f#(${lhs}) -> f#(g(${lhs}))`], {
      step: "infinite-narrowing",
      pair: `f#(${lhs}) -> f#(g(${lhs}))`,
      narrowings: [{ instance, rewrite: rewrite([1], "g(a) -> a", "f#(a)") }],
      proof: stays("f#(a)"),
    });

  accepts("an instance", instantiating("f(x) -> f(a)", "f#(x) -> f#(a)"));
  rejects("pair-instance", "a pair that is no instance", instantiating("f(b) -> f(a)", "f#(b) -> f#(a)"));
  accepts("a narrowing", narrowing("x", "f#(a) -> f#(g(a))"));
  rejects("pair-instance", "the narrowing of another pair", narrowing("b", "f#(a) -> f#(g(a))"));
  accepts(
    "an innermost rewriting",
    rewriting(
      innermost(["f(a) -> f(g(c))", "g(x) -> a", "c -> b"]),
      "f#(a) -> f#(g(c))",
      rewrite([1], "g(x) -> a", "f#(a)"),
      "f#(a)",
    ),
  );
  rejects(
    "overlaps-trivial",
    "a step that innermost rewriting never makes",
    rewriting(
      innermost(["f(a) -> f(g(c))", "g(c) -> a", "c -> b"]),
      "f#(a) -> f#(g(c))",
      rewrite([1], "g(c) -> a", "f#(a)"),
      "f#(a)",
    ),
  );

  const erasing = (rules, added) =>
    no(innermost(["f(a) -> f(g(c))", "g(x) -> a", ...rules]), {
      step: "strategy-increase",
      added,
      proof: rewriting([], "f#(a) -> f#(g(c))", rewrite([1], "g(x) -> a", "f#(a)"), "f#(a)").proof,
    });
  rejects("normal-forms-agree", "erasing an argument that is stuck", erasing([], ["c"]), { term: "c" });
  rejects("normal-forms-agree", "erasing an argument that gets stuck", erasing(["c -> d"], ["d"]), { term: "d" });
  rejects("variable-condition", "a rule with a new variable, under a strategy", erasing(["d -> x"], []));
  rejects(
    "innermost",
    "a strategy that is not innermost",
    no(["f(a) -> f(c)", "c -> a"], {
      step: "strategy-increase",
      added: ["d"],
      proof: rewriting([], "f#(a) -> f#(c)", rewrite([1], "c -> a", "f#(a)"), "f#(a)").proof,
    }),
  );
});

describe("strategies for nontermination", () => {
  const [RULES, PAIR] = [["f(a) -> f(a)", "a -> b"], "f#(a) -> f#(a)"];
  const reduced = (removedRules, q) => ({
    step: "pair-subsystem",
    removedPairs: [],
    removedRules,
    proof: { step: "infinite-strategy-reduction", q, proof: stays("f#(a)") },
  });
  const full = (step, proof, joins = []) => ({ step, joins, proof });

  accepts(
    "a larger strategy",
    infinitePairs([RULES[0]], [PAIR], { step: "pair-strategy-increase", added: ["b"], proof: stays("f#(a)") }),
  );
  rejects(
    "loop-follows-strategy",
    "a loop that the old strategy forbids",
    no(innermost(RULES), { step: "strategy-increase", added: [], proof: stays("f(a)") }),
  );
  accepts(
    "dropping a term with a foreign symbol",
    infinitePairs(innermost([RULES[0]]), [PAIR], reduced([RULES[0]], [])),
  );
  rejects(
    "strategy-kept",
    "dropping a term of the problem",
    infinitePairs(innermost(RULES), [PAIR], reduced(RULES, [])),
    { term: "a" },
  );

  const ERASED = ["f(x) -> f(a)", "a -> b"];
  const AGAIN = (f) => loop(sequence(`${f}(a)`, [[], `${f}(x) -> ${f}(a)`, `${f}(a)`]));
  accepts("full rewriting for a confluent overlay system", no(innermost(ERASED), full("full-switch", AGAIN("f"))));
  accepts(
    "the same for pairs",
    infinitePairs(innermost(ERASED), ["f#(x) -> f#(a)"], full("pair-full-switch", AGAIN("f#"))),
  );
  rejects("critical-pair-joinable", "the rules of Toyama", no(innermost(TOYAMA), full("full-switch", stays("c"))));
  rejects(
    "overlay",
    "an overlap below the root",
    no(innermost(["f(a) -> f(a)", "a -> a"]), full("full-switch", stays("f(a)"))),
  );
  const withoutRules = (removedRules) =>
    infinitePairs(innermost(RULES), [PAIR], {
      step: "pair-subsystem",
      removedPairs: [],
      removedRules,
      proof: { step: "infinite-strategy-reduction", q: ["a"], proof: full("pair-full-switch", stays("f#(a)")) },
    });
  rejects("pairs-not-overlapped", "a rule that overlaps a pair", withoutRules([RULES[0]]));
  rejects("strategy-reducible", "a strategy without its rule", withoutRules(RULES));
});

describe("further edge tests", () => {
  const acyclic = (rules, pair) => byPairProof(rules, [pair], noEdges([pair]));
  const APART = ["c -> a", "d -> b"];

  accepts("a repeated variable that cannot reach two roots", acyclic(APART, "F(a, b, x) -> F(x, x, x)"));
  rejects("component-acyclic", "one that can", acyclic(TOYAMA, TOYAMA_PAIR));
  rejects("component-acyclic", "one that is the first root itself", acyclic(["a -> b"], "F(a, b, x) -> F(x, x, x)"));
  rejects(
    "component-acyclic",
    "one that can through a collapsing rule",
    acyclic([...APART, "g(x, y) -> x", "g(x, y) -> y"], "F(a, b, x) -> F(x, x, x)"),
  );
  accepts(
    "roots that differ below a symbol whose rules do not apply",
    acyclic(["g(a, x) -> x", "h -> k"], "F(g(b, e)) -> F(g(b, h))"),
  );
});

describe("further subterm criteria", () => {
  const PAIR = "F(g(a)) -> F(c)";
  const RULES = ["a -> b", "g(x) -> s(c)"];
  const AT_ONCE = rewrite([], "g(x) -> s(c)", "s(c)");
  const after = (problem, pair, steps) =>
    byPairProof(problem, [pair], {
      step: "subterm-criterion",
      projection: [{ symbol: "F/1", argument: 1 }],
      removed: [pair],
      sequences: [{ pair, steps }],
      proof: NO_PAIRS,
    });

  accepts("a projection that is rewritten", after(RULES, PAIR, [rewrite([1], "a -> b", "g(b)"), AT_ONCE]));
  accepts("one step under a strategy", after(innermost(RULES), PAIR, [AT_ONCE]));
  rejects(
    "single-step",
    "two steps under a strategy",
    after(innermost(RULES), PAIR, [rewrite([1], "a -> b", "g(b)"), AT_ONCE]),
  );
  rejects("projection-decreases", "an empty sequence", after([], "F(a) -> F(a)", []));
  rejects("rule-in-problem", "a step with a foreign rule", after([], "F(a) -> F(a)", [rewrite([], "a -> a", "a")]));

  const multiset = (pair, table, removed = [pair]) => ({
    step: "multiset-subterm",
    projection: Object.entries(table).map(([symbol, list]) => ({ symbol, arguments: list })),
    removed,
    proof: NO_PAIRS,
  });
  const by = (problem, pair, table, removed?) => byPairProof(problem, [pair], multiset(pair, table, removed));
  accepts("arguments that change places", by([], "F(s(x), y) -> F(y, x)", { "F/2": [1, 2] }));
  accepts(
    "a projection through a defined symbol",
    by(["p(s(x)) -> x"], "F(s(x)) -> F(p(x))", { "F/1": [1], "p/1": [1] }),
  );
  rejects("projection-decreases", "equal multisets", by([], "F(x, y) -> F(y, x)", { "F/2": [1, 2] }));
  rejects(
    "projection-kept",
    "a rule that grows",
    by(["p(x) -> s(x)"], "F(s(x)) -> F(p(x))", { "F/1": [1], "p/1": [1] }),
    { rule: "p(x) → s(x)" },
  );
  rejects("projection-kept", "a pair that grows", by([], "F(x) -> F(s(x))", { "F/1": [1] }, []));
  rejects("argument-exists", "an empty projection", by([], "F(x) -> F(g(x))", { "F/1": [1], "g/1": [] }));
  rejects("no-strategy", "a strategy", by(innermost(["a -> b"]), "F(s(x)) -> F(x)", { "F/1": [1] }));
  rejects(
    "minimal",
    "chains that need not be minimal",
    byPairProof(innermost(["a -> b"]), [], { step: "strategy-reduction", q: [], proof: multiset("a -> a", {}) }),
  );
});

test("a replaced pair keeps its neighbours", () => {
  const proof = { step: "instantiation", pair: "G(x) -> F(x)", instances: ["G(a) -> F(a)"], proof: NO_PAIRS };
  expect(leftOver(byPairProof([], ["F(x) -> G(a)", "G(x) -> F(x)"], proof))).toMatchObject({
    pairs: ["F(x) → G(a)", "G(a) → F(a)"],
    minimal: true,
  });
});
