import { branch, repeat, sequence, share, spread } from "../../strategy/combinators.ts";
import {
  automata,
  boundedIncrease,
  boundedSquares,
  bounds,
  evaluation,
  FRACTIONS,
  HEAVIEST,
  HEAVY,
  instantiate,
  LEMMAS,
  LIGHT_REMOVAL,
  loops,
  MAXIMA,
  MEDIUM,
  nonloop,
  patterns,
  REMOVAL,
  recurrence,
  SMALL,
  SMALLEST,
  STRING_ORDERS,
  step,
  transform,
} from "../../strategy/portfolio.ts";
import type { Strategy } from "../../strategy/strategy.ts";
import { ENCODINGS, FIRST_ON_ENCODINGS } from "../context-sensitive/schedule.ts";
import {
  bothWays,
  byModels,
  firstOnPairs,
  labelled,
  pairs,
  shortLoops,
  transformed,
  uncurried,
  withOrders,
} from "../plain/branches.ts";

const COUNTING = [boundedIncrease(0, 1, 2, true), boundedIncrease(1, 0, 2, true)];
const counting = sequence(
  withOrders(...SMALL, ...COUNTING),
  branch("parameter", step("constant-removal"), withOrders(...COUNTING)),
);

const instantiated = (strategy: Strategy): Strategy => pairs(branch("instantiated", instantiate, strategy));

const TRANSFORMED = transformed(sequence(withOrders(...SMALLEST), transform(2), withOrders(...SMALLEST)));
const TRANSFORMED_FURTHER = transformed(sequence(counting, branch("deeper", transform(4), withOrders(...SMALL))));

/** Without the rules that stand apart, the others may be confluent. */
const APART = branch(
  "apart",
  { kind: "disjoint-union" },
  sequence(pairs(counting), instantiated(counting), pairs(sequence(TRANSFORMED, TRANSFORMED_FURTHER))),
);

/** The same for rules that only the start of a computation uses. */
const WITHOUT_ALIENS = branch(
  "without aliens",
  { kind: "alien-removal" },
  branch(
    "innermost",
    step("innermost-switch"),
    sequence(counting, TRANSFORMED, withOrders(...LEMMAS), TRANSFORMED_FURTHER),
  ),
);

/** What settles most systems of terms within milliseconds. */
export const FIRST_ON_TERMS = sequence(FIRST_ON_ENCODINGS, firstOnPairs);

/** In the order of measured gain per second. A second job starts in the middle, at the lemmas. */
export const TERMS = spread(
  "sequence",
  pairs(sequence(evaluation(50), withOrders(...MAXIMA), withOrders(...MEDIUM))),
  pairs(sequence(counting, patterns(100), automata(2), recurrence)),
  share(0.15, uncurried(sequence(repeat(...LIGHT_REMOVAL), pairs(withOrders(...SMALL))))),
  ENCODINGS,
  sequence(pairs(sequence(shortLoops, evaluation(250))), share(0.3, APART)),
  share(0.15, pairs(TRANSFORMED)),
  share(0.08, instantiated(counting)),
  pairs(sequence(withOrders(...LEMMAS), share(0.3, WITHOUT_ALIENS), automata(3), nonloop, evaluation(1200))),
  pairs(sequence(withOrders(...MEDIUM, ...HEAVY), automata(4), loops(300))),
  sequence(
    share(0.12, instantiated(withOrders(...FRACTIONS))),
    share(0.1, pairs(branch("tops", step("top-uncurrying"), withOrders(...SMALL)))),
    share(0.1, pairs(byModels(6, withOrders(...SMALL)))),
    share(0.1, pairs(labelled(withOrders(...SMALL)))),
  ),
  sequence(
    share(0.15, pairs(TRANSFORMED_FURTHER)),
    share(
      0.1,
      pairs(withOrders(boundedSquares, boundedIncrease(1, 0, 2), boundedIncrease(1, 1, 3), boundedIncrease(0, 2, 3))),
    ),
  ),
  sequence(
    pairs(withOrders(...MEDIUM, ...HEAVY, ...HEAVIEST)),
    sequence(bounds, share(0.02, { kind: "forward-bounds", work: 250 }), pairs(sequence(automata(5, 6), loops(1500)))),
  ),
  share(
    0.2,
    uncurried(sequence(bothWays(pairs(withOrders(...STRING_ORDERS))), pairs(withOrders(...MEDIUM, ...HEAVY)))),
  ),
  sequence(
    share(0.15, pairs(transformed(withOrders(...MEDIUM, ...HEAVY)))),
    share(0.2, branch("removed", repeat(...REMOVAL), pairs(withOrders(...MEDIUM)))),
  ),
);
