import type { Budget } from "../../budget.ts";
import type { Logic, Num } from "../logic.ts";
import { satLogic } from "../sat/logic.ts";
import { LinearArithmetic } from "./arithmetic.ts";
import { type Form, feasibility } from "./simplex.ts";

/** The effort at which the SAT solver takes as large a circuit as an SMT solver does. */
const EFFORT = 25;

/**
 * Linear integer arithmetic without Z3. The SAT solver chooses atoms, the simplex method finds sets of them that
 * contradict each other, and these come back as clauses. Only the clock limits a query.
 */
export function linearLogic(budget: Budget): Logic {
  const sat = satLogic(Infinity, budget.times(EFFORT));
  const { circuit } = sat;
  const numbers = new LinearArithmetic(circuit);
  const solve: Logic["solve"] = async (_, assumptions) => {
    while (!budget.isSpent) {
      const model = await sat.solve(Infinity, assumptions);
      if (typeof model === "string") return model;
      const chosen = [...numbers.atoms.keys()].filter(model.holds);
      const forms = chosen.map((atom) => numbers.atoms.get(atom)!);
      const result = feasibility(forms, budget);
      if ("conflicts" in result) {
        for (const conflict of result.conflicts) circuit.assertAny(conflict.map((i) => -chosen[i]!));
        continue;
      }
      const { numerators, denominator } = result;
      const scaled = ({ terms }: Form): number =>
        [...terms].reduce((sum, [x, multiple]) => sum + multiple * (numerators.get(x) ?? 0), 0);
      const fraction = numbers.integers.find((n) => scaled(n) % denominator !== 0);
      // Weights are compared only with one another, so that a multiple of a rational solution is a solution.
      const evaluate = (form: Form): number => form.constant + scaled(form) / (fraction ? 1 : denominator);
      const value = (n: Num): bigint => ("terms" in n ? BigInt(evaluate(n as Form)) : model.value(n));
      if (!fraction || forms.every((form) => evaluate(form) >= 0)) return { holds: model.holds, value };
      // Otherwise branch on it. On one of its two variables, the search could climb for ever.
      const isAbove = numbers.greater(fraction, numbers.constant(Math.floor(scaled(fraction) / denominator)));
      circuit.activate(isAbove);
      circuit.activate(-isAbove);
    }
    return "unknown";
  };
  return { ...sat, numbers, isUnbounded: true, solve };
}
