import { CONSTANT, type Evaluator, type LinearSum, type Quantity, type Situation } from "@noether/checker/plain";
import { dot, Polyhedron, type Vector } from "../../../solver/polyhedron.ts";

/** The form, with the constant first, as a sum over the quantities. */
export function sumOf([constant, ...factors]: Vector, quantities: readonly Quantity[]): LinearSum {
  return {
    constant: BigInt(constant!),
    summands: factors.flatMap((factor, i) => (factor ? [{ factor: BigInt(factor), quantity: quantities[i]! }] : [])),
  };
}

export const alone = (quantity: Quantity): LinearSum => sumOf([0, 1], [quantity]);

/** Generators of the values that the sums can take together in the situation. */
export function observe(evaluator: Evaluator, situation: Situation, sums: readonly LinearSum[]): Vector[] {
  const [premises, observed] = [evaluator.premises(situation), sums.map((sum) => evaluator.form(situation, sum))];
  const unknowns = [...new Set([CONSTANT, ...[...premises, ...observed].flatMap((form) => [...form.keys()])])];
  const vectorOf = (form: ReadonlyMap<string, bigint>): Vector => unknowns.map((x) => Number(form.get(x) ?? 0n));
  const polyhedron = new Polyhedron(unknowns.length);
  for (const premise of premises) polyhedron.cut(vectorOf(premise));
  const forms = observed.map(vectorOf);
  const images = polyhedron.generators.map((generator) => [
    generator[0]!,
    ...forms.map((form) => dot(form, generator)),
  ]);
  return [...new Map(images.map((image) => [image.join(), image])).values()];
}
