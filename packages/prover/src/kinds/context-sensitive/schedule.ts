import type { Template } from "../../encoding/template.ts";
import { branch, deepen, repeat, sequence, share, spread, when } from "../../strategy/combinators.ts";
import { MAXIMA, HEAVY as PLAIN_HEAVY, MEDIUM as PLAIN_MEDIUM, SMALL, transform } from "../../strategy/portfolio.ts";
import type { Schedule } from "../../strategy/schedule.ts";
import type { Strategy } from "../../strategy/strategy.ts";
import type { Unfolding } from "../../techniques/loops/unfolding.ts";
import { firstOnPairs, pairs as plainPairs, transformed, withOrders as withPlainOrders } from "../plain/branches.ts";
import type { CsLoopTechnique } from "./techniques.ts";

const onRules = (template: Template, cap: number): Strategy =>
  share(0.05, { kind: "cs-rule-removal", template, cap, conflicts: 1000 });
const onPairs = (template: Template, cap: number): Strategy =>
  share(0.12, { kind: "cs-reduction-pair", template, cap, conflicts: 3000 });

const GRAPH: Strategy = { kind: "cs-dependency-graph" };
const STRUCTURAL: readonly Strategy[] = [GRAPH, { kind: "cs-subterm-criterion" }];
const LIGHT = [...STRUCTURAL, onPairs({ kind: "linear", constants: 2 }, 7)];
const MEDIUM = [
  onPairs({ kind: "max-plus", constants: 3 }, 7),
  onPairs({ kind: "linear", constants: 2, negative: 1 }, 7),
  onPairs({ kind: "linear", coefficients: 2, constants: 3 }, 11),
  onPairs({ kind: "wpo-pair", base: { kind: "max-plus", constants: 2 } }, 5),
  onPairs({ kind: "matrix", dimension: 2, coefficients: 1 }, 3),
];
const HEAVY = [
  onPairs({ kind: "quadratic", coefficients: 2 }, 4),
  onPairs({ kind: "linear", coefficients: 2, constants: 2, denominator: 2 }, 15),
  onPairs({ kind: "arctic", dimension: 1, coefficients: 2, negative: 2 }, 7),
  onPairs({ kind: "max-sum", constants: 2 }, 7),
  onPairs({ kind: "max-plus", constants: 10 }, 30),
  onPairs({ kind: "wpo-pair", base: { kind: "max-plus", constants: 3 }, multiset: true }, 7),
  onPairs({ kind: "arctic", dimension: 2, coefficients: 1 }, 4),
  onPairs({ kind: "matrix", dimension: 3, coefficients: 1 }, 3),
];
const REMOVAL = [
  onRules({ kind: "linear", constants: 2 }, 7),
  onRules({ kind: "linear", coefficients: 2, constants: 3 }, 11),
  onRules({ kind: "matrix", dimension: 2, coefficients: 1 }, 3),
];

const withOrders = (...more: Strategy[]): Strategy => sequence(repeat(...LIGHT), repeat(...LIGHT, ...more));
const pairs = (strategy: Strategy): Strategy =>
  branch("cs pairs", sequence({ kind: "cs-dependency-pairs" }, repeat(...STRUCTURAL)), strategy);
const instantiate = (depth: number): Strategy =>
  share(0.03, repeat(GRAPH, { kind: "cs-instantiation", depth }, { kind: "cs-forward-instantiation", depth }));
const instantiated = (strategy: Strategy): Strategy => branch("cs instantiated", instantiate(1), strategy);
const withoutMap = (strategy: Strategy): Strategy => branch("cs without map", { kind: "cs-forget-map" }, strategy);
const withThunks = (strategy: Strategy): Strategy => branch("cs thunks", { kind: "cs-thunks" }, plainPairs(strategy));

const loop = (unfolding: Unfolding, work: number, kind: CsLoopTechnique["kind"] = "cs-loop"): Strategy =>
  share(0.05, { kind, unfolding, work });
const loops = (work: number, kind?: CsLoopTechnique["kind"]): Strategy =>
  sequence(loop("forward", work, kind), loop("both", work, kind), loop("backward", work, kind));

/** What settles most context-sensitive problems within milliseconds. */
export const CS_FIRST = when(
  "context-sensitive",
  sequence(loop("forward", 1), pairs(sequence(repeat(...LIGHT), instantiated(repeat(...LIGHT)))), loops(20)),
);

/** One round of all the rest. */
export const CS_ROUND = when(
  "context-sensitive",
  spread(
    "sequence",
    pairs(sequence(withOrders(...MEDIUM), instantiated(withOrders(...MEDIUM)))),
    share(
      0.1,
      withThunks(
        sequence(
          withPlainOrders(),
          transformed(sequence(withPlainOrders(...SMALL), transform(2), withPlainOrders(...SMALL))),
        ),
      ),
    ),
    share(0.15, withThunks(withPlainOrders(...PLAIN_MEDIUM))),
    share(0.15, branch("cs removed", repeat(...REMOVAL), pairs(withOrders(...MEDIUM)))),
    loops(300),
    share(0.1, withoutMap(plainPairs(withPlainOrders(...PLAIN_MEDIUM)))),
    pairs(sequence(withOrders(...MEDIUM, ...HEAVY), instantiated(withOrders(...MEDIUM, ...HEAVY)))),
    share(0.15, pairs(instantiated(branch("cs deeper", instantiate(3), withOrders(...MEDIUM))))),
    share(0.15, withThunks(withPlainOrders(...PLAIN_MEDIUM, ...PLAIN_HEAVY))),
  ),
);

const decoded = (strategy: Strategy): Strategy => branch("decoded", { kind: "cs-decoding" }, strategy);

/** For a plain problem that encodes a context-sensitive one. CeTA cannot check the decoding, so a direct proof has the first try. */
export const FIRST_ON_ENCODINGS = when(
  "encoding",
  sequence(
    share(0.1, sequence(firstOnPairs, plainPairs(withPlainOrders(...MAXIMA, ...PLAIN_MEDIUM)))),
    loops(20, "cs-encoded-loop"),
    share(0.6, decoded(sequence(CS_FIRST, CS_ROUND))),
  ),
);

/** One round on any plain problem that can be decoded. */
export const ENCODINGS = sequence(loops(300, "cs-encoded-loop"), share(0.3, decoded(sequence(CS_FIRST, CS_ROUND))));

export const CONTEXT_SENSITIVE_SCHEDULE: Schedule = {
  default: sequence(CS_FIRST, deepen(CS_ROUND)),
  quick: sequence(CS_FIRST, pairs(withOrders(...MEDIUM))),
  loops: deepen(loops(100)),
};
