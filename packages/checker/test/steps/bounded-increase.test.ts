import { describe, expect, test } from "vitest";
import { accepts, byPairProof, innermost, interpretations, NO_PAIRS, rejects } from "../support/index.ts";
import { bindings, leftOver, noEdges } from "../support/steps.ts";

const RELATIONS = { "->": "rewrites", ">": "strict", ">=": "weak" };

/** constraint("a -> b", "s > t"): the premises, then the conclusion. */
function constraint(...parts) {
  const [, lhs, sign, rhs] = parts.at(-1).match(/(.*) (->|>=|>) (.*)/);
  const premises = parts.slice(0, -1).map((part) => (typeof part === "string" ? constraint(part) : part));
  return { premises, relation: RELATIONS[sign], lhs, rhs };
}
const node = (parts, by = { kind: "order" }) => ({ constraint: constraint(...parts), by });

// x counts up while y is greater.
const RULES = ["gt(0, y) -> ff", "gt(s(x), 0) -> tt", "gt(s(x), s(y)) -> gt(x, y)"];
const GT = "gt#(s(x), s(y)) -> gt#(x, y)";
const PAIR = "F(tt, x, y) -> F(gt(y, x), s(x), y)";
const TABLE = { "F/3": "x3 - x2", "s/1": "x1 + 1", "0/0": 0, "tt/0": 0, "ff/0": 0, "gt/2": 0, "c/0": 0 };

/** A proof of one component, with the rules above. */
function component(pair, proof, problem = innermost(RULES)) {
  const descends = {
    step: "subterm-criterion",
    projection: [{ symbol: "gt#/2", argument: 1 }],
    removed: [GT],
    proof: NO_PAIRS,
  };
  const components = [
    { pairs: [pair], proof },
    { pairs: [GT], proof: descends },
  ];
  return byPairProof(problem, [pair, GT], { step: "dependency-graph", components });
}

describe("bounded increase", () => {
  const NEXT = "F(tt, u, v) -> F(gt(v, u), s(u), v)";
  const LINK = "F(gt(y, x), s(x), y) -> F(tt, u, v)";
  const above = (x, y) => `F(tt, ${x}, ${y}) >= c`;
  const constructors = (premise, proof?) => ({ kind: "constructors", premise, proof });
  const HYPOTHESIS = constraint("gt(w, z) -> tt", above("z", "w"));
  const CASES = [
    { rule: "gt(0, z) -> ff", calls: [], proof: node(["ff -> tt", above("z", "0")], constructors("ff -> tt")) },
    { rule: "gt(s(z), 0) -> tt", calls: [], proof: node([above("0", "s(z)")]) },
    {
      rule: "gt(s(w), s(z)) -> gt(w, z)",
      calls: [{ term: "gt(w, z)", forall: [] }],
      proof: node(["gt(w, z) -> tt", HYPOTHESIS, above("s(z)", "s(w)")], {
        kind: "hypothesis",
        hypothesis: HYPOTHESIS,
        substitution: [],
        proof: node([above("z", "w"), above("s(z)", "s(w)")]),
      }),
    },
  ];
  const induction = (rest = {}) => ({
    kind: "induction",
    premise: "gt(y, x) -> tt",
    conjuncts: [],
    cases: CASES,
    ...rest,
  });
  const lastCase = (rest) => induction({ cases: CASES.with(2, { ...CASES[2], ...rest }) });
  const hypothesis = (rest) => lastCase({ proof: { ...CASES[2].proof, by: { ...CASES[2].proof.by, ...rest } } });
  const STRICT = { pairs: [PAIR, NEXT], proof: node(["F(tt, x, y) > F(gt(y, x), s(x), y)"]) };
  const fromLink = (by) => ({ pairs: [PAIR, NEXT], proof: node([LINK, above("x", "y")], by) });
  const bounded = (by) => fromLink(constructors(LINK, node(["gt(y, x) -> tt", "s(x) -> u", above("x", "y")], by)));
  const step = (rest = {}, table = {}) => ({
    step: "bounded-increase",
    interpretations: interpretations({ ...TABLE, ...table }),
    bound: "c",
    strict: [PAIR],
    bounded: [PAIR],
    before: 0,
    after: 1,
    conditions: [STRICT, bounded(induction())],
    proof: NO_PAIRS,
    ...rest,
  });
  const by = (rest?, table?) => component(PAIR, step(rest, table));
  const proving = (inference) => by({ conditions: [STRICT, bounded(inference)] });
  const continued = (...premises) => node([...premises, "gt(y, x) -> tt", above("x", "y")], induction());

  accepts("counting up to a bound", by());
  accepts("a weakening", proving({ kind: "weakening", proof: continued() }));
  accepts(
    "a variable that is replaced",
    proving({ kind: "variable", variable: "u", term: "s(x)", proof: continued("s(x) -> s(x)") }),
  );
  accepts(
    "an argument that is named",
    proving({
      kind: "argument",
      premise: "s(x) -> u",
      argument: 1,
      variable: "z9",
      proof: continued("x -> z9", "s(z9) -> u"),
    }),
  );
  test("leaves two problems if it has two proofs", () => {
    expect(leftOver(by({ bounded: [], unbounded: NO_PAIRS })).pairs).toEqual(["F(tt, x, y) → F(gt(y, x), s(x), y)"]);
  });
  rejects("no-pairs-left", "a strict pair without a bound", by({ bounded: [] }));
  rejects("innermost", "full rewriting", component(PAIR, step(), RULES));
  rejects("term-ground", "a bound with a variable", by({ bound: "F(tt, x, y)" }));
  rejects("integer-coefficients", "a fraction", by({}, { "F/3": "1/2*x3 - 1/2*x2" }));
  rejects("no-value-below-zero", "a negative constructor", by({}, { "0/0": -1 }));
  rejects("weakly-oriented", "a rule that raises a rising argument", by({}, { "F/3": "x1 + x3 - x2", "tt/0": 1 }));
  rejects("weakly-oriented", "a rule that lowers a falling argument", by({}, { "F/3": "x3 - x2 - x1", "gt/2": 1 }));
  rejects("conditions-complete", "no condition for the bound", by({ conditions: [STRICT] }));
  rejects(
    "conditions-complete",
    "a weak condition for a strict pair",
    by({ conditions: [{ ...STRICT, proof: node(["F(tt, x, y) >= F(gt(y, x), s(x), y)"]) }, bounded(induction())] }),
  );
  rejects(
    "conditions-complete",
    "pairs that share variables",
    by({ conditions: [{ ...STRICT, pairs: [PAIR, PAIR] }, bounded(induction())] }),
  );
  rejects(
    "conditions-complete",
    "a premise that the chain does not give",
    by({ conditions: [STRICT, { ...STRICT, proof: node(["ff -> tt", above("x", "y")], constructors("ff -> tt")) }] }),
  );
  rejects("constraint-satisfied", "a bound that does not hold", by({}, { "c/0": 2 }));
  rejects(
    "constraint-satisfied",
    "a difference that is not bounded outright",
    proving({ kind: "weakening", proof: node([above("x", "y")]) }),
  );
  rejects("constraint-satisfied", "a premise that the order cannot use", proving({ kind: "order" }));
  rejects("constraint-implied", "another conclusion", proving({ kind: "weakening", proof: node([above("x", "x")]) }));
  rejects("premise-assumed", "a false premise from nowhere", proving(constructors("ff -> tt")));
  rejects(
    "premise-assumed",
    "an equation from nowhere",
    proving({ kind: "variable", variable: "x", term: "y", proof: node([above("y", "y")]) }),
  );
  rejects("premise-assumed", "a conjunct from nowhere", proving(induction({ conjuncts: [constraint("ff -> tt")] })));
  rejects(
    "premise-assumed",
    "a hypothesis from nowhere",
    proving(hypothesis({ hypothesis: constraint(above("z", "w")) })),
  );
  rejects("constructor-premise", "a defined symbol", proving(constructors("gt(y, x) -> tt")));
  rejects("constructor-premise", "a variable as the result", proving(constructors("s(x) -> u")));
  rejects(
    "constructor-premise",
    "equal constructors as a contradiction",
    by({ conditions: [STRICT, fromLink(constructors(LINK))] }),
  );
  const naming = (premise, argument, variable) => ({
    kind: "argument",
    premise,
    argument,
    variable,
    proof: continued(),
  });
  rejects("variable-fresh", "naming an argument by an old variable", proving(naming("s(x) -> u", 1, "y")));
  rejects("argument-exists", "naming an argument that is not there", proving(naming("s(x) -> u", 2, "z9")));
  rejects("induction-complete", "a missing case", proving(induction({ cases: CASES.slice(0, 2) })));
  rejects(
    "induction-premise",
    "a call that is its own result",
    proving(induction({ premise: "s(x) -> u", cases: [] })),
  );
  rejects(
    "variable-fresh",
    "a case with a variable of the constraint",
    proving(lastCase({ rule: "gt(s(w), s(x)) -> gt(w, x)" })),
  );
  rejects(
    "induction-hypothesis",
    "a hypothesis for the call itself",
    proving(lastCase({ calls: [{ term: "gt(s(w), s(z))", forall: [] }] })),
  );
  rejects(
    "induction-hypothesis",
    "a hypothesis for all arguments",
    proving(lastCase({ calls: [{ term: "gt(w, z)", forall: ["w"] }] })),
  );
  rejects(
    "hypothesis-instance",
    "replacing a free variable",
    proving(hypothesis({ substitution: bindings({ w: "s(w)" }) })),
  );
  const quantified = (term) =>
    hypothesis({ hypothesis: { ...HYPOTHESIS, forall: ["u"] }, substitution: bindings({ u: term }) });
  rejects("hypothesis-instance", "a call in place of a normal form", proving(quantified("gt(0, 0)")));
  rejects("hypothesis-instance", "a foreign symbol", proving(quantified("c")));

  // Minimality is lost when Q drops a term whose root the problem has.
  const notMinimal = (rules) => {
    const reduced = { step: "strategy-reduction", q: rules.map((rule) => rule.split(" -> ")[0]), proof: step() };
    return component(PAIR, { step: "usable-rules", usable: rules, proof: reduced }, innermost([...rules, "g(0) -> 0"]));
  };
  accepts("induction over orthogonal rules", notMinimal([...RULES, "d(g(x)) -> tt"]));
  rejects(
    "minimal-or-orthogonal",
    "induction over rules that overlap",
    notMinimal([...RULES, "d(g(x)) -> tt", "d(x) -> ff"]),
  );

  const square = (value) =>
    by(
      {
        strict: [],
        after: 0,
        conditions: [
          { pairs: [PAIR], proof: node([above("x", "y")]) },
          { pairs: [PAIR], proof: node(["F(tt, x, y) >= F(gt(y, x), s(x), y)"]) },
        ],
      },
      { "F/3": value, "s/1": "x1" },
    );
  test("a square is bounded", () => expect(leftOver(square("(x3 - x2) * (x3 - x2)")).pairs).toHaveLength(1));
  rejects("constraint-satisfied", "a quadratic form that is no square", square("x3*x3 - 3*x2*x3 + x2*x2"));
  rejects("constraint-satisfied", "the negative of a square", square("0 - (x3 - x2) * (x3 - x2)"));
});

describe("constant removal", () => {
  const FROM = "F(b, y) -> G(a, y)";
  const by = (to, problem = innermost(["a -> b"]), term = "a", proof = NO_PAIRS) =>
    byPairProof(problem, [FROM], { step: "constant-removal", term, pairs: [{ from: FROM, to }], proof });
  const TO = "F(b, y, x) -> G(x, y, x)";

  accepts("a constant that is passed along", by(TO, undefined, "a", noEdges([TO])));
  rejects("innermost", "full rewriting", by(TO, ["a -> b"]));
  rejects("term-ground", "a term with a variable", by(TO, undefined, "y"));
  rejects("overlaps-trivial", "a constant with two normal forms", by(TO, innermost(["a -> b", "a -> c"])));
  rejects("variable-fresh", "a variable of the pair", by("F(b, y, y) -> G(y, y, y)"));
  rejects("pair-extended", "a variable for another term", by("F(b, y, x) -> G(x, x, x)"));
  rejects("pair-extended", "a changed left side", by("F(c, y, x) -> G(x, y, x)"));
  rejects("pair-extended", "a right side that drops the variable", by("F(b, y, x) -> G(x, y, c)"));
  rejects("symbol-undefined", "a root that Q forbids", by(TO, innermost(["a -> b", "F(x, y, z) -> x"])));
  const CYCLE = "F(b) -> F(a)";
  const cycle = (pairs) =>
    byPairProof(innermost(["a -> b"]), [CYCLE], { step: "constant-removal", term: "a", pairs, proof: NO_PAIRS });
  rejects("pair-extended", "two names for one root", cycle([{ from: CYCLE, to: "F(b, x) -> G(x, x)" }]));
  rejects("rules-complete", "a pair without an entry", cycle([]));
});
