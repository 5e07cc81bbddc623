import type { Bool } from "../circuit.ts";

export type Status = "satisfiable" | "unsatisfiable" | "unknown";

/** An incremental SAT solver for the clauses of one circuit. Each call of `solve` takes in those that are new. */
export interface SatSolver {
  solve(conflicts: number, assumptions: readonly Bool[]): Status;
  /** After "satisfiable". A variable that no clause has is false. */
  value(variable: number): boolean;
  /** After "unsatisfiable": whether the refutation uses the assumption. */
  failed(assumption: Bool): boolean;
  dispose(): void;
}
