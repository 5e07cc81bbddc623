import type { Cadical } from "cadical-wasm";
import type { Budget } from "../budget.ts";
import { type Bool, Circuit, FALSE, TRUE } from "./circuit.ts";
import type { Logic, Model, Num, Ranks } from "./logic.ts";
import { type Unary, UnaryArithmetic } from "./unary.ts";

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

let loaded: Promise<() => Cadical> | undefined;

async function load(): Promise<() => Cadical> {
  const { Cadical, createModule } = await import("cadical-wasm");
  const module = await createModule();
  // Deciding variables as false first prefers small numbers and few arguments.
  return () => new Cadical(module, { quiet: true, phase: false });
}

export function loadSat(): Promise<() => Cadical> {
  loaded ??= load();
  return loaded;
}

/** Drops the WebAssembly instance, whose memory a crash may have left in any state. */
export function resetSat(): void {
  loaded = undefined;
}

/** Bit-blasts into CaDiCaL, with numbers up to `cap`. */
export async function satLogic(cap: number, budget: Budget): Promise<Logic> {
  const solver = (await loadSat())();
  solver.setTerminate(() => budget.isSpent);

  // The solver numbers only the variables that reach it.
  const numbering: number[] = [];
  let count = 0;
  const rename = (literal: Bool): number => {
    const variable = Math.abs(literal);
    while (numbering.length <= variable) numbering.push(0);
    numbering[variable] ||= ++count;
    return literal > 0 ? numbering[variable]! : -numbering[variable]!;
  };
  const circuit = new Circuit((clause) => solver.addClause(clause.map(rename)), budget, SIZE * budget.effort ** 0.5);

  const holds = (literal: Bool): boolean => {
    const variable = Math.abs(literal);
    const isTrue = variable === TRUE || (!!numbering[variable] && solver.value(numbering[variable]));
    return isTrue === literal > 0;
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
      const assumptions = open.map(rename);
      const status = solver.solve({ assumptions, conflicts: Math.min(Math.ceil(conflicts), 2 ** 31 - 1) });
      isRefuted = status === "unsatisfiable";
      return status === "satisfiable" ? model : status;
    },
    isInCore: (literal) => literal === FALSE || (isRefuted && literal !== TRUE && solver.failed(rename(literal))),
    dispose: () => solver.dispose(),
  };
}
