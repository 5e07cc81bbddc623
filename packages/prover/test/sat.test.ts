import fc from "fast-check";
import { expect, test } from "vitest";
import { forAll } from "../../checker/test/support/arbitraries.ts";
import { Budget } from "../src/budget.ts";
import { Circuit } from "../src/solver/circuit.ts";
import { dot, least, Polyhedron } from "../src/solver/polyhedron.ts";
import { Cdcl } from "../src/solver/sat/cdcl.ts";
import { satLogic } from "../src/solver/sat/logic.ts";

const budget = new Budget(Infinity, 1);
const VARIABLES = 8;
const literals = fc
  .tuple(fc.integer({ min: 2, max: VARIABLES + 1 }), fc.constantFrom(1, -1))
  .map(([x, sign]) => sign * x);
const clauses = fc.array(fc.array(literals, { minLength: 2, maxLength: 3 }), { maxLength: 16, size: "max" });

const isSatisfiable = (all) =>
  [...Array(2 ** VARIABLES).keys()].some((bits) =>
    all.every((clause) => clause.some((literal) => ((bits >> (Math.abs(literal) - 2)) & 1) === Number(literal > 0))),
  );

test("with clauses added between calls, each answer, model and core agrees with the truth table", () => {
  const seen = new Set();
  forAll(300, fc.array(fc.tuple(clauses, fc.array(literals, { maxLength: 3 })), { maxLength: 4 }), (calls) => {
    const circuit = new Circuit(budget, Infinity);
    for (let i = 0; i < VARIABLES; i++) circuit.unknown();
    const [solver, all] = [new Cdcl(circuit, budget), []];
    for (const [more, assumptions] of calls) {
      for (const clause of more) circuit.assertAny(clause);
      all.push(...more);
      const status = solver.solve(Infinity, assumptions);
      const units = (list) => list.map((literal) => [literal]);
      const holds = (literal) => solver.value(Math.abs(literal)) === literal > 0;
      const core = assumptions.filter((literal) => solver.failed(literal));
      if (status === "satisfiable") expect([...all, ...units(assumptions)].every((c) => c.some(holds))).toBe(true);
      else expect([status, isSatisfiable([...all, ...units(core)])]).toEqual(["unsatisfiable", false]);
      seen.add(`${status} ${core.length > 1}`);
    }
  });
  expect(seen.size).toBe(3);
});

function pigeons(count, holes) {
  const logic = satLogic(1, budget);
  const { circuit } = logic;
  const sits = Array.from({ length: count }, () => Array.from({ length: holes }, () => circuit.unknown()));
  for (const row of sits) circuit.assertAny(row);
  for (let hole = 0; hole < holes; hole++) circuit.assert(circuit.atMostOne(sits.map((row) => row[hole])));
  return logic;
}

test("a query ends at its limit on conflicts, and CaDiCaL finishes a long one", async () => {
  expect(await pigeons(8, 7).solve(50)).toBe("unknown");
  expect(await pigeons(8, 7).solve(1e6)).toBe("unsatisfiable");
  expect(await pigeons(8, 8).solve(50)).toHaveProperty("holds");
});

test("the generators of a polyhedron lie in it, and bound each form on its whole points", () => {
  const forms = fc.tuple(...Array(4).fill(fc.integer({ min: -3, max: 3 })));
  const points = [...Array(125).keys()].map((n) => [1, n % 5, Math.floor(n / 5) % 5, Math.floor(n / 25)]);
  forAll(200, fc.array(forms, { maxLength: 5 }), forms, (cuts, form) => {
    const polyhedron = new Polyhedron(4);
    for (const cut of cuts) polyhedron.cut(cut);
    const isInside = (vector) => cuts.every((cut) => dot(cut, vector) >= 0);
    const bound = least(form, polyhedron.generators);
    return polyhedron.generators.every(isInside) && points.filter(isInside).every((p) => dot(form, p) >= bound);
  });
});
