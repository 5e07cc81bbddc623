import { ALIEN_REMOVAL } from "./alien-removal.ts";
import { DISJOINT_UNION } from "./disjoint-union.ts";
import { GIVEN_PAIRS_STEPS } from "./given-pairs.ts";
import { GIVEN_STRATEGY } from "./given-strategy.ts";
import { INNERMOST_REMOVAL } from "./innermost-removal.ts";
import { INDUCTIVE_LEMMAS } from "./lemmas/inductive-lemmas.ts";
import { LEVEL_MAPPING } from "./level-mapping.ts";
import { RECURRENCE } from "./recurrence.ts";
import { RIGHT_GROUND_STEP } from "./right-ground.ts";
import { TREE_AUTOMATON } from "./tree-automaton.ts";

export const STANDARD_STEPS = [
  RIGHT_GROUND_STEP,
  DISJOINT_UNION,
  TREE_AUTOMATON,
  RECURRENCE,
  ALIEN_REMOVAL,
  INDUCTIVE_LEMMAS,
  LEVEL_MAPPING,
  INNERMOST_REMOVAL,
  ...GIVEN_STRATEGY,
  ...GIVEN_PAIRS_STEPS,
] as const;
