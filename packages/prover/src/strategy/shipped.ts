import { range } from "../encoding/encoding.ts";
import { branch, choice, deepen, repeat, sequence, share, spread, when } from "./combinators.ts";
import { paperSearch } from "./paper.ts";
import {
  boundedIncrease,
  bounds,
  HEAVIEST,
  HEAVY,
  HEAVY_REMOVAL,
  LARGE_STRING_ORDERS,
  LIGHT,
  LIGHT_REMOVAL,
  loop,
  loops,
  MEDIUM,
  nonloop,
  REMOVAL,
  SMALL,
  STRING_ORDERS,
  STRUCTURAL,
  step,
  transform,
} from "./portfolio.ts";
import type { Strategy } from "./strategy.ts";

const toPairs = sequence(step("innermost-switch"), step("dependency-pairs"), repeat(...STRUCTURAL));
const withOrders = (...more: Strategy[]): Strategy => sequence(repeat(...LIGHT), repeat(...LIGHT, ...more));

/** The dependency pairs of the problem. Every use goes on with what the last one left. */
const pairs = (strategy: Strategy): Strategy => branch("pairs", toPairs, strategy);
const reversed = (strategy: Strategy): Strategy => branch("reversed", step("string-reversal"), strategy);
const bothWays = (strategy: Strategy): Strategy => sequence(strategy, reversed(strategy));
const labelled = (strategy: Strategy): Strategy => branch("labelled", step("root-labelling"), strategy);
const uncurried = (strategy: Strategy): Strategy => branch("uncurried", step("uncurrying"), strategy);
const transformed = (strategy: Strategy): Strategy => branch("transformed", transform(1), strategy);

/** Labelling by a few models, each picked at random. */
const byModels = (count: number, strategy: Strategy): Strategy =>
  sequence(
    ...range(count).map((i) =>
      branch(`model ${i}`, { kind: "semantic-labelling", ordered: i % 2 === 1, seed: i >> 1 }, share(0.03, strategy)),
    ),
  );

const weigh = share(0.1, repeat(step("weights")));

/** Weights for tiles of each width. Where they remove some rules, the strategy goes on with the others. */
const byTiles = (widths: readonly number[], rest: Strategy): Strategy =>
  sequence(
    ...widths.map((width) => branch(`tiles ${width}`, { kind: "tiling", width }, branch("weighed", weigh, rest))),
  );
const tiles = (...widths: number[]): Strategy =>
  byTiles(widths, sequence(byTiles([2], weigh), share(0.03, pairs(withOrders(...STRING_ORDERS)))));

const COUNTING = [boundedIncrease(0, 1, 2), boundedIncrease(1, 0, 2)];
const counting = sequence(
  withOrders(...SMALL, ...COUNTING),
  branch("parameter", step("constant-removal"), withOrders(...COUNTING)),
);

const firstOnPairs = pairs(
  sequence(loop("guided", 0.5), repeat(...LIGHT), loop("guided", 100), loop("both", 30), loop("backward", 30)),
);

/** What settles most problems within milliseconds. */
const FIRST = sequence(
  step("ill-formed-rule"),
  // Single rules that loop. On thousands of rules, the graph would take longer than the limit.
  loop("forward", 0.001),
  when("strings", weigh),
  // Long strings have thousands of pairs.
  when("ordinary", sequence(when("terms", firstOnPairs), when("strings", share(0.1, firstOnPairs)))),
  when("relative", sequence(loops(30), repeat(...LIGHT_REMOVAL))),
);

const TERMS = spread(
  "sequence",
  pairs(withOrders(...MEDIUM)),
  share(0.15, uncurried(sequence(repeat(...LIGHT_REMOVAL), pairs(withOrders(...MEDIUM))))),
  pairs(sequence(loops(300), counting)),
  share(0.15, pairs(transformed(sequence(withOrders(...SMALL), transform(2), withOrders(...SMALL))))),
  pairs(nonloop),
  pairs(withOrders(...MEDIUM, ...HEAVY)),
  share(0.1, pairs(branch("tops", step("top-uncurrying"), withOrders(...SMALL)))),
  share(0.15, pairs(transformed(sequence(counting, branch("deeper", transform(4), withOrders(...SMALL)))))),
  share(
    0.2,
    uncurried(sequence(bothWays(pairs(withOrders(...STRING_ORDERS))), pairs(withOrders(...MEDIUM, ...HEAVY)))),
  ),
  sequence(bounds, pairs(loops(1500))),
  pairs(withOrders(...MEDIUM, ...HEAVY, ...HEAVIEST)),
  share(0.1, pairs(withOrders(boundedIncrease(1, 1, 3), boundedIncrease(0, 2, 3)))),
  share(0.1, pairs(labelled(withOrders(...SMALL)))),
  share(0.1, pairs(byModels(6, withOrders(...SMALL)))),
  share(0.15, pairs(transformed(withOrders(...MEDIUM, ...HEAVY)))),
  share(0.2, branch("removed", repeat(...REMOVAL), pairs(withOrders(...MEDIUM)))),
);

const STRINGS = sequence(
  share(0.3, tiles(2, 3)),
  repeat(...LIGHT_REMOVAL),
  spread(
    "sequence",
    sequence(bothWays(pairs(withOrders())), bounds, pairs(loops(300))),
    share(0.3, bothWays(pairs(withOrders(...STRING_ORDERS)))),
    share(0.2, labelled(sequence(repeat(...LIGHT_REMOVAL), bothWays(pairs(withOrders()))))),
    sequence(pairs(loop("forward", 1500)), pairs(loops(1500)), pairs(nonloop)),
    share(0.06, tiles(4, 5, 6)),
    share(0.1, bothWays(pairs(transformed(withOrders(...SMALL))))),
    bothWays(share(0.25, pairs(withOrders(...STRING_ORDERS, ...LARGE_STRING_ORDERS)))),
    share(0.1, byModels(8, sequence(repeat(...LIGHT_REMOVAL), pairs(withOrders())))),
    share(0.2, labelled(bothWays(pairs(withOrders(...STRING_ORDERS))))),
    share(0.2, branch("removed", repeat(...REMOVAL, ...HEAVY_REMOVAL), bothWays(pairs(withOrders(...STRING_ORDERS))))),
  ),
);

/** Dependency pairs take the relative rules for ordinary ones, so they come late. */
const RELATIVE = spread(
  "sequence",
  when("strings", share(0.25, tiles(2, 3))),
  repeat(...REMOVAL),
  when("relative", sequence(loops(500), loop("forward", 500))),
  when("relative", share(0.15, labelled(repeat(...LIGHT_REMOVAL)))),
  when("relative", share(0.1, pairs(withOrders(...MEDIUM, ...HEAVY)))),
  when("relative", share(0.35, repeat(...REMOVAL, ...HEAVY_REMOVAL))),
  when("relative", share(0.3, byModels(16, repeat(...REMOVAL)))),
  when("relative", share(0.2, reversed(repeat(...REMOVAL, ...HEAVY_REMOVAL)))),
  when("relative", share(0.2, labelled(repeat(...REMOVAL)))),
);

const DEFAULT = sequence(
  FIRST,
  deepen(
    sequence(when("relative", RELATIVE), when("ordinary", sequence(when("terms", TERMS), when("strings", STRINGS)))),
  ),
);

/** The strategies that `--strategy` knows by name. */
export const STRATEGIES: Readonly<Record<string, Strategy>> = {
  default: DEFAULT,
  quick: sequence(FIRST, when("relative", repeat(...REMOVAL)), pairs(withOrders(...MEDIUM))),
  loops: sequence(
    step("ill-formed-rule"),
    deepen(sequence(when("ordinary", pairs(sequence(loops(100), nonloop))), when("relative", loops(100)))),
  ),
  paper: choice(paperSearch("lpo", undefined, false), paperSearch("gwpo", undefined, false)),
};
