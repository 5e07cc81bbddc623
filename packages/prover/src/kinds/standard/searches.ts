import type { Closings } from "../../strategy/searches.ts";
import { against, on, type Searches } from "../../strategy/searches.ts";
import { removeAliens } from "./aliens.ts";
import { splitDisjoint } from "./disjoint-parts.ts";
import { findLemmas } from "./lemmas/search.ts";
import { findRecurrence } from "./recurrences.ts";
import type { StandardTechnique } from "./techniques.ts";
import { findAutomaton } from "./tree-automata.ts";

const BOTH = ["plain", "pairs"] as const;

export const STANDARD_SEARCHES: Searches<StandardTechnique> = {
  "disjoint-union": [on(["plain"], splitDisjoint, { cpf: "none" })],
  "alien-removal": [on(["pairs"], removeAliens, { cpf: "none" })],
  "inductive-lemmas": [on(["pairs"], findLemmas, { cpf: "none" })],
  "tree-automaton": [against("plain", BOTH, findAutomaton)],
  recurrence: [against("plain", BOTH, findRecurrence, { cpf: "none" })],
};

export const STANDARD_CLOSINGS: Closings = {};
