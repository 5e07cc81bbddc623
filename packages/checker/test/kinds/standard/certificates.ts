// Certificates for the steps of kinds/standard, which the tests of CPF and of the reports use too.
import { loop, NO_PAIRS, no, polynomial, sequence, yes } from "../../support/index.ts";
import { DIVISION, SELECTION } from "./lemma-notation.ts";

export const givenPairs = (pairs, rules = [], rest = {}) => ({
  kind: "given-pairs",
  pairs,
  rules,
  q: [],
  minimal: true,
  ...rest,
});
export const finiteBy = (problem, proof) => yes(problem, { step: "given-pairs", proof });

/** "f 0 1 > 2" is f over the states 0 and 1, leading to state 2. */
export function automaton(final, transitions, rest = {}) {
  const transition = (text) => {
    const [name, ...states] = text.match(/\w+/g);
    return { symbol: `${name}/${states.length - 1}`, from: states.slice(0, -1).map(Number), to: Number(states.at(-1)) };
  };
  return { step: "tree-automaton", final, transitions: transitions.map(transition), ...rest };
}

/** A head walks over a tape that grows at each turn: there is no loop. The language is b a* (L | R) a* e. */
export const TAPE = ["R a. -> a R.", "a L. -> L a.", "b L. -> b R.", "R(e) -> L(a(e))"];
export const TAPE_LANGUAGE = ["e > 0", "a 0 > 0", "L 0 > 1", "R 0 > 1", "a 1 > 1", "b 1 > 2"];

const NUMBERS = polynomial({ "s/1": "x1 + 1", "0/0": 0, "p/1": "x1", "F/2": "x1 + x2", "G/2": "x1 + x2" });

/** "1:0 2:1" gives the positions 1 and 2 the levels 0 and 1. */
export function byLevels(extension, table, removed, rest = {}) {
  const parts = (text) =>
    (text.match(/\S+/g) ?? [])
      .map((part) => part.split(":").map(Number))
      .map(([position, level = 0]) => ({ position, level }));
  const levels = Object.entries(table).map(([symbol, text]) => ({ symbol, parts: parts(text) }));
  return { step: "level-mapping", order: NUMBERS, extension, levels, removed, proof: NO_PAIRS, ...rest };
}

export const measured = (pair, extension, table = { "F/2": "1 2" }) =>
  finiteBy(givenPairs([pair]), byLevels(extension, table, [pair]));

/** The order ignores the second argument of F, where nothing is rewritten. */
export function innermostRemoval(pair, table = {}, rest = {}) {
  const rules = ["p(s(x)) -> x", "h(x) -> c(p(x))"];
  const order = polynomial({ "F/2": "x1", "s/1": "x1 + 1", "p/1": "x1", "h/1": "x1", "c/1": "x1", ...table });
  const step = { step: "innermost-removal", order, removedPairs: [pair], removedRules: [rules[0]], proof: NO_PAIRS };
  return finiteBy(givenPairs([pair], rules, { q: ["p(s(x))", "h(x)"], ...rest }), step);
}

export const restricted = (rules, q) => ({ kind: "restricted", rules, relative: [], q });
const TOYAMA = ["f(a, b, x) -> f(x, x, x)", "c -> a", "c -> b"];
const SWAP = "F(s(x), y) -> F(y, x)";

export const recurrence = (start, cases, rest = {}) => ({
  step: "recurrence",
  start,
  zero: "0",
  successor: "s(x)",
  cases,
  ...rest,
});
export const byCases = (variable, zero, successor) => ({ kind: "split", variable, zero, successor });
/** One step at the root, or none. */
export const steps = (rule?, result?) => ({
  kind: "steps",
  steps: rule ? [{ position: [], rule, result }] : [],
  position: [],
});

export const COUNTERS = ["f(x, s(y)) -> f(s(x), y)", "f(x, 0) -> f(s(0), x)"];
export const RECURRENCE = recurrence(
  "f(x, y)",
  byCases("y", steps(COUNTERS[1], "f(s(0), x)"), steps(COUNTERS[0], "f(s(x), y)")),
);

const removal = (table) => ({ step: "rule-removal", order: polynomial(table), proof: { step: "no-rules" } });

export const BEYOND_CPF = {
  "alien-removal": finiteBy(givenPairs([SWAP], ["a -> b", "a -> c"]), {
    step: "alien-removal",
    removed: ["a -> b", "a -> c"],
    proof: byLevels("multiset", { "F/2": "1 2" }, [SWAP]),
  }),
  "inductive-lemmas": DIVISION,
  "inductive-lemmas-elements": SELECTION,
  recurrence: no(COUNTERS, RECURRENCE),
  "disjoint-union": yes(["f(x) -> x", "a -> b"], {
    step: "disjoint-union",
    part: ["a -> b"],
    separate: removal({ "a/0": 1, "b/0": 0 }),
    proof: removal({ "f/1": "x1 + 1" }),
  }),
  "gwpo-pair": yes(["f(f(x)) -> f(g(f(x)))"], {
    step: "rule-removal",
    order: {
      kind: "gwpo-pair",
      algebra: polynomial({ "f/1": 1, "g/1": 0, "f#/1": "x1", "g#/1": 0 }),
      base: polynomial({ "f/1": "x1", "g/1": "x1" }),
      precedence: ["f/1", "g/1"].map((symbol) => ({ symbol, precedence: 0 })),
    },
    proof: { step: "no-rules" },
  }),
};

export const CERTIFICATES = {
  "right-ground": yes(["f(x, x) -> f(a, b)", "a -> c"], { step: "right-ground" }),
  "tree-automaton": no(TAPE, automaton([2], TAPE_LANGUAGE)),
  "tree-automaton-relation": no(
    ["a -> b", "b -> f(a)"],
    automaton([0, 1], ["a > 0", "b > 1", "f 0 > 0", "f 1 > 0"], {
      relation: [
        { from: 0, to: 1 },
        { from: 1, to: 0 },
      ],
    }),
  ),
  "level-mapping-multiset": measured(SWAP, "multiset"),
  "level-mapping-dual": measured("F(s(x), s(x)) -> F(x, s(s(x)))", "dual-multiset"),
  "level-mapping-max": measured("F(s(x), s(y)) -> F(y, y)", "max"),
  "level-mapping-min": finiteBy(
    givenPairs(["F(s(x), s(x)) -> F(p(x), g(x))"], ["p(s(x)) -> x", "g(x) -> s(s(g(0)))"]),
    byLevels("min", { "F/2": "1:1" }, ["F(s(x), s(x)) -> F(p(x), g(x))"], { usable: ["p(s(x)) -> x"] }),
  ),
  "innermost-removal": innermostRemoval("F(s(x), y) -> F(h(x), s(y))"),
  "given-strategy": yes(restricted(["f(a) -> f(a)", "b -> c"], ["a"]), {
    step: "given-strategy",
    proof: {
      step: "inapplicable-removal",
      removed: ["f(a) -> f(a)"],
      proof: { step: "rule-removal", order: polynomial({ "b/0": 1, "c/0": 0 }), proof: { step: "no-rules" } },
    },
  }),
  "given-strategy-loop": no(restricted(TOYAMA, ["a(x)"]), {
    step: "given-strategy",
    proof: loop(
      sequence(
        "f(a, b, c)",
        [[], TOYAMA[0], "f(c, c, c)"],
        [[1], TOYAMA[1], "f(a, c, c)"],
        [[2], TOYAMA[2], "f(a, b, c)"],
      ),
    ),
  }),
  "given-pairs-loop": no(givenPairs(["F(x) -> F(s(x))"]), {
    step: "given-pairs",
    proof: loop(sequence("F(x)", [[], "F(x) -> F(s(x))", "F(s(x))"]), { x: "s(x)" }),
  }),
};
