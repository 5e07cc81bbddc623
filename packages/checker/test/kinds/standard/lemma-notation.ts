import { yes } from "../../support/index.ts";

/** "|x| - 2|s(y)|' + [x=y] + #x@xs + 1": sizes by the first and second norm, an equality, and the count of x in xs. */
export function sum(text) {
  const parts = text.replaceAll(" - ", " + -").split(" + ");
  const quantity = (part) => {
    const [, term, prime] = /\|(.*)\|('*)/.exec(part) ?? [];
    if (term) return { kind: "size", norm: prime.length, term };
    const [, first, sign, second] = /[[#](.*)([=@])([^\]]*)/.exec(part);
    return sign === "=" ? { kind: "equal", term: first, other: second } : { kind: "count", term: second, other: first };
  };
  const isNumber = (part) => /^-?\d+$/.test(part);
  const factor = (part) => Number(/^-?\d*/.exec(part)[0].replace(/^-?$/, "$&1"));
  return {
    constant: parts.filter(isNumber).reduce((total, part) => total + Number(part), 0),
    summands: parts
      .filter((part) => !isNumber(part))
      .map((part) => ({ factor: factor(part), quantity: quantity(part) })),
  };
}

/** Each case is a result and its facts. */
export const lemma = (symbol, call, ...cases) => ({
  symbol,
  cases: cases.map(([result, ...facts]) => ({ call, result, facts: facts.map(sum) })),
});

export const NUMERALS = [{ symbol: "s/1", weight: 1, arguments: [1] }];

/** `ranks` gives the parts of the rank of each of the first pairs. */
export function byLemmas(pairs, rules, ranks, step = {}, q = rules.map((rule) => rule.split(" -> ")[0])) {
  const proof = {
    step: "inductive-lemmas",
    norms: [NUMERALS],
    lists: [],
    lemmas: [],
    unfolded: [],
    ranks: ranks.map((rank, i) => ({ pair: pairs[i], rank: rank.map(sum) })),
    ...step,
  };
  return yes({ kind: "given-pairs", pairs, rules, q, minimal: false }, { step: "given-pairs", proof });
}

export const GT = ["gt(0, y) -> false", "gt(s(x), 0) -> true", "gt(s(x), s(y)) -> gt(x, y)"];
export const GT_LEMMA = lemma("gt/2", "gt(x, y)", ["true", "|x| - |y| - 1"], ["false", "|y| - |x|"], ["gt(z, z1)"]);

const MINUS = ["m(s(x), y) -> if(gt(s(x), y), x, y)", "if(true, x, y) -> s(m(x, y))", "if(false, x, y) -> 0"];

export const DIVISION = byLemmas(["D(s(x), s(y)) -> D(m(s(x), s(y)), s(y))"], [...MINUS, ...GT], [["|x|"]], {
  lemmas: [GT_LEMMA, lemma("m/2", "m(x, y)", ["z", "-|z|"], ["z", "|x| - |y| - |z|"])],
  unfolded: ["if/3"],
});

/** The test for equality knows two letters, and any other pair of elements counts as equal. */
export const SELECTION = byLemmas(
  ["S(c(x, y)) -> S(del(last(x, y), c(x, y)))"],
  [
    ...[
      "last(x, nil) -> x",
      "last(x, c(y, z)) -> last(y, z)",
      "ne(a, b) -> true",
      "ne(b, a) -> true",
      "ne(x, y) -> false",
    ],
    ...["del(x, c(y, z)) -> if(ne(x, y), x, y, z)", "if(true, x, y, z) -> c(y, del(x, z))", "if(false, x, y, z) -> z"],
  ],
  [["|y|"]],
  {
    norms: [[{ symbol: "c/2", weight: 1, arguments: [2] }], [{ symbol: "last/2", weight: 1, arguments: [] }]],
    lists: [{ symbol: "c/2", head: 1, tail: 2 }],
    lemmas: [
      lemma("last/2", "last(x, y)", ["z", "#z@c(x, y) - 1"], ["z", "|z|' - 1"]),
      lemma("del/2", "del(x, y)", ["z", "|y| - |z| - 1"], ["z", "|y| - |z|", "-#x@y", "-|x|'"], ["z", "-|z|", "-#x@y"]),
    ],
    unfolded: ["ne/2", "if/4"],
  },
);
