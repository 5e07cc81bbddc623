import type { Budget } from "../budget.ts";
import { linearLogic } from "../solver/linear/logic.ts";
import type { Logic } from "../solver/logic.ts";
import { satLogic } from "../solver/sat/logic.ts";
import { type SmtSolver, smtLogic } from "../solver/smt.ts";
import { TooLarge } from "./algebras/symbolic-polynomial.ts";

/** SAT with numbers up to a cap, or SMT. */
export type Solver = { readonly cap: number } | { readonly smt: SmtSolver };

function logicOf(solver: Solver, budget: Budget): Logic {
  if ("cap" in solver) return satLogic(solver.cap, budget);
  return solver.smt === "built-in" ? linearLogic(budget) : smtLogic(solver.smt, budget);
}

/** Opens a solver for one query and frees it afterwards. A query that is too large to encode has failed. */
export async function withLogic<T>(
  solver: Solver,
  budget: Budget,
  query: (logic: Logic) => Promise<T>,
): Promise<T | "failed"> {
  const logic = logicOf(solver, budget);
  try {
    return await query(logic);
  } catch (error) {
    if (error instanceof TooLarge) return "failed";
    throw error;
  } finally {
    logic.dispose();
  }
}
