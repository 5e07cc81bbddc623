import type { Cadical } from "cadical-wasm";
import type { Budget } from "../../budget.ts";
import { type Bool, type Circuit, forEachClause } from "../circuit.ts";
import type { SatSolver } from "./solver.ts";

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

export async function cadicalFor(circuit: Circuit, budget: Budget): Promise<SatSolver> {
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
  let [taken, clauses] = [0, 0];

  return {
    solve(conflicts, assumptions) {
      forEachClause(circuit, taken, (clause) => {
        if ((++clauses & 0xfff) === 0) budget.check();
        solver.addClause(clause.map(rename));
      });
      taken = circuit.clauses.length;
      const limit = Math.min(Math.ceil(conflicts), 2 ** 31 - 1);
      return solver.solve({ assumptions: assumptions.map(rename), conflicts: limit });
    },
    value: (variable) => !!numbering[variable] && solver.value(numbering[variable]),
    failed: (assumption) => solver.failed(rename(assumption)),
    dispose: () => solver.dispose(),
  };
}
