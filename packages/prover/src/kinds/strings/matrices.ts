import type { FinitenessProof, TerminationProof } from "@noether/checker";
import { buildOrder, type OrderWitness } from "@noether/checker/orders";
import type { PairProblem, RewriteProblem, Word } from "@noether/checker/plain";
import type { Rules } from "@noether/checker/terms";
import type { Budget } from "../../budget.ts";
import { withLogic } from "../../encoding/with-logic.ts";
import type { Logic } from "../../solver/logic.ts";
import { type Attempt, hole } from "../../techniques/technique.ts";
import { usableIfQuick } from "../../techniques/weights.ts";
import type { WordAlgebra } from "./algebras/algebra.ts";
import { arcticMatrices } from "./algebras/arctic.ts";
import { factorise } from "./algebras/factors.ts";
import { naturalMatrices } from "./algebras/natural.ts";
import { periodicFunctions } from "./algebras/periodic.ts";
import type { CoreMatrixTechnique, WordMatrixTechnique } from "./techniques.ts";
import { asWords, type WordSystem } from "./words.ts";

type MatrixSearch = WordMatrixTechnique | CoreMatrixTechnique;

/** The clauses of one query, for each conflict that it may have. More would take longer to write than to solve. */
const CLAUSES_PER_CONFLICT = 40;
/** Finding the common factors of more letters than this takes too long, whatever they save. */
const MAX_LETTERS = 3000;

/** The first `pairs` rules of the system are pairs, whose roots occur nowhere else. Then only those can be strict. */
interface Query {
  readonly system: WordSystem;
  readonly pairs: number;
}

async function solve<Value>(
  { system, pairs }: Query,
  algebra: WordAlgebra<Value>,
  logic: Logic,
  conflicts: number,
): Promise<Attempt<OrderWitness>> {
  const sides = system.rules.flatMap(({ lhs, rhs }) => [lhs, rhs]);
  if (sides.reduce((sum, word) => sum + word.length, 0) > MAX_LETTERS) return "failed";
  const costs = sides.map((_, i) => (i < 2 * pairs ? algebra.rootShare : 1));
  const factors = factorise(sides, costs, system.letters.length);
  const count = factors.words.reduce((sum, word, i) => sum + (word.length - 1) * costs[i]!, factors.pairs.length);
  if (count * algebra.cost > CLAUSES_PER_CONFLICT * conflicts) return "unknown";

  const roots = new Set(sides.slice(0, 2 * pairs).map(([root]) => root));
  const values = system.letters.map((_, a) => algebra.letter(roots.has(a)));
  const known = new Map<Value, Map<Value, Value>>();
  const times = (a: Value, b: Value): Value => {
    const row = known.get(a) ?? known.set(a, new Map()).get(a)!;
    return row.get(b) ?? row.set(b, algebra.times(a, b)).get(b)!;
  };
  for (const [a, b] of factors.pairs) values.push(times(values[a]!, values[b]!));
  const products = factors.words.map((word) =>
    word.length > 0 ? word.map((a): Value => values[a]!).reduce(times) : algebra.identity,
  );
  const compared = system.rules.map((_, i) => [products[2 * i]!, products[2 * i + 1]!] as const);
  for (const [l, r] of compared) for (const weak of algebra.atLeast(l, r)) logic.circuit.assert(weak);
  logic.circuit.assertAny(compared.slice(0, pairs || undefined).map(([l, r]) => algebra.greater(l, r)));
  const model = await logic.solve(conflicts);
  if (typeof model === "string") return model === "unknown" ? model : "failed";
  return algebra.decode(new Map(system.letters.map((symbol, a) => [symbol, values[a]!])), model);
}

function findMatrices(query: Query, search: MatrixSearch, budget: Budget): Promise<Attempt<OrderWitness>> {
  return withLogic({ cap: search.cap }, budget, (logic) => {
    const among = <Value>(algebra: WordAlgebra<Value>): Promise<Attempt<OrderWitness>> =>
      solve(query, algebra, logic, search.conflicts * budget.effort);
    if (search.kind === "core-matrix") return among(naturalMatrices(logic, search, "core"));
    if (search.domain === "arctic")
      return among(arcticMatrices(logic.circuit, search, search.negative ?? 0, query.pairs > 0));
    if (search.domain === "periodic") return among(periodicFunctions(logic.circuit, search, query.pairs > 0));
    return among(naturalMatrices(logic, search, query.pairs > 0 ? "free" : "monotone"));
  });
}

function decreasing(witness: OrderWitness, rules: Rules): Rules {
  const order = buildOrder(witness);
  return rules.filter(({ lhs, rhs }) => order.greater(lhs, rhs));
}

export async function removeRulesByMatrices(
  { rules, relative }: RewriteProblem,
  technique: MatrixSearch,
  budget: Budget,
): Promise<Attempt<TerminationProof>> {
  const all = [...rules, ...relative];
  const system = asWords(all);
  const order = system ? await findMatrices({ system, pairs: 0 }, technique, budget) : "failed";
  if (typeof order === "string") return order;
  const removed = decreasing(order, all);
  return { step: "rule-removal", order, ...(removed.length < all.length && { removed }), proof: hole() };
}

/** Core matrices are monotone, so they remove rules too. */
export async function removePairsByMatrices(
  problem: PairProblem,
  technique: MatrixSearch,
  budget: Budget,
): Promise<Attempt<FinitenessProof>> {
  const { pairs } = problem;
  const usable = usableIfQuick(problem);
  const rules = usable ?? problem.rules;
  const system = asWords([...pairs, ...rules]);
  if (!system) return "failed";
  const sides = system.rules.flatMap(({ lhs, rhs }) => [lhs, rhs]);
  const tops = new Set(sides.slice(0, 2 * pairs.length).map((word) => word[0] ?? -1));
  const isBelow = (word: Word, i: number): boolean => word.slice(i < 2 * pairs.length ? 1 : 0).some((a) => tops.has(a));
  if (tops.has(-1) || sides.some(isBelow)) return "failed";

  const isMonotone = technique.kind === "core-matrix";
  const order = await findMatrices({ system, pairs: isMonotone ? 0 : pairs.length }, technique, budget);
  if (typeof order === "string") return order;
  const rest = { order, ...(usable && { usable }), proof: hole() };
  const removed = decreasing(order, pairs);
  return isMonotone
    ? { step: "monotone-reduction-pair", removedPairs: removed, removedRules: decreasing(order, rules), ...rest }
    : { step: "reduction-pair", removed, ...rest };
}
