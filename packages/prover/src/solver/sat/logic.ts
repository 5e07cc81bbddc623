import type { Budget } from "../../budget.ts";
import { type Bool, Circuit, FALSE, TRUE } from "../circuit.ts";
import type { Logic, Model, Num, Ranks } from "../logic.ts";
import { type Unary, UnaryArithmetic } from "../unary.ts";
import { cadicalFor } from "./cadical.ts";
import { Cdcl } from "./cdcl.ts";
import type { SatSolver, Status } from "./solver.ts";

/** A query that may take more conflicts than `SHORT` goes to CaDiCaL after `GLANCE`, and any query after `SHORT` in all. */
const [GLANCE, SHORT] = [1000, 6000];
/** Gates and clauses of one query at effort 1. */
const SIZE = 600_000;

/** Most significant bit first. */
interface Binary {
  readonly digits: readonly Bool[];
}

function binaryRanks(circuit: Circuit): Ranks<Binary> {
  const compare = (a: Binary, b: Binary, ifEqual: Bool): Bool =>
    a.digits.reduceRight((rest, x, i) => {
      const y = b.digits[i]!;
      return circuit.and(circuit.or(x, -y), circuit.or(x, rest), circuit.or(-y, rest));
    }, ifEqual);
  return {
    rank: (count) => ({ digits: Array.from({ length: Math.ceil(Math.log2(count + 1)) }, () => circuit.unknown()) }),
    atLeast: (a, b) => (a === b ? TRUE : compare(a, b, TRUE)),
    greater: (a, b) => (a === b ? FALSE : compare(a, b, FALSE)),
    isZero: (a) => -circuit.any(a.digits),
  };
}

/** Bit-blasts into clauses, with numbers up to `cap`. */
export function satLogic(cap: number, budget: Budget): Logic {
  const circuit = new Circuit(budget, SIZE * budget.effort ** 0.5);
  let solver: SatSolver = new Cdcl(circuit, budget);
  const decide = async (conflicts: number, assumptions: readonly Bool[]): Promise<Status> => {
    if (!(solver instanceof Cdcl)) return solver.solve(conflicts, assumptions);
    const first = Math.min(conflicts, (conflicts > SHORT ? GLANCE : SHORT) - solver.conflicts);
    const status = first > 0 ? solver.solve(first, assumptions) : "unknown";
    if (status !== "unknown" || first === conflicts || budget.isSpent) return status;
    solver = await cadicalFor(circuit, budget);
    return solver.solve(conflicts - first, assumptions);
  };

  const holds = (literal: Bool): boolean => {
    const variable = Math.abs(literal);
    return (variable === TRUE || solver.value(variable)) === literal > 0;
  };
  const value = (n: Num): bigint => {
    if ("digits" in n) return (n as Binary).digits.reduce((sum, digit) => 2n * sum + (holds(digit) ? 1n : 0n), 0n);
    return BigInt((n as Unary).min + (n as Unary).bits.filter(holds).length);
  };
  const model: Model = { holds, value };
  let isRefuted = false;

  return {
    circuit,
    numbers: new UnaryArithmetic(circuit, cap),
    ranks: binaryRanks(circuit),
    isUnbounded: false,
    solve: async (conflicts, assumed = []) => {
      if (assumed.includes(FALSE)) return "unsatisfiable";
      const open = assumed.filter((literal) => literal !== TRUE);
      for (const literal of open) circuit.activate(literal);
      const status = await decide(conflicts, open);
      isRefuted = status === "unsatisfiable";
      return status === "satisfiable" ? model : status;
    },
    isInCore: (literal) => literal === FALSE || (isRefuted && literal !== TRUE && solver.failed(literal)),
    dispose: () => solver.dispose(),
  };
}
