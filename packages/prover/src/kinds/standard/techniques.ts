import type { LemmaSearch } from "./lemmas/search.ts";
import type { RecurrenceSearch } from "./recurrences.ts";
import type { AutomatonSearch } from "./tree-automata.ts";

/** Nontermination by a regular language that rewriting does not leave. */
export interface TreeAutomatonTechnique extends AutomatonSearch {
  readonly kind: "tree-automaton";
}

/** Nontermination by counters that refill each other. */
export interface RecurrenceTechnique extends RecurrenceSearch {
  readonly kind: "recurrence";
}

/** Proves rules apart that share no symbol with the others. */
export interface DisjointUnionTechnique {
  readonly kind: "disjoint-union";
}

/** Removes rules whose roots the pairs and the other rules do not mention. */
export interface AlienRemovalTechnique {
  readonly kind: "alien-removal";
}

/** Infers how the results of functions relate to their arguments, and ranks the pairs by that. */
export interface LemmaTechnique extends LemmaSearch {
  readonly kind: "inductive-lemmas";
}

export type StandardTechnique =
  AlienRemovalTechnique | DisjointUnionTechnique | LemmaTechnique | TreeAutomatonTechnique | RecurrenceTechnique;
