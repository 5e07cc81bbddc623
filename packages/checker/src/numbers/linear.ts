import { spend } from "../limits.ts";
import { charged, gcd } from "./rational.ts";

/** The factors of unknowns that are at least 0, by name. The empty name has the constant. No factor is 0. */
export type LinearForm = ReadonlyMap<string, bigint>;

export const CONSTANT = "";

export function monomial(unknown: string, factor = 1n): LinearForm {
  return new Map(factor === 0n ? [] : [[unknown, factor]]);
}

/** The sum of the forms, each times its factor. */
export function combination(parts: readonly (readonly [bigint, LinearForm])[]): LinearForm {
  const sum = new Map<string, bigint>();
  for (const [factor, form] of parts) {
    spend(10 + 10 * form.size);
    for (const [x, a] of form) {
      const total = charged((sum.get(x) ?? 0n) + factor * a);
      if (total === 0n) sum.delete(x);
      else sum.set(x, total);
    }
  }
  return sum;
}

/** One of each set of multiples, without the forms that cannot be negative. */
function essential(forms: readonly LinearForm[]): LinearForm[] {
  const kept = new Map<string, LinearForm>();
  for (const form of forms) {
    spend(20 + 20 * form.size);
    if ([...form.values()].every((a) => a > 0n)) continue;
    const divisor = [...form.values()].reduce(gcd, 0n);
    const entries = [...form].map(([x, a]) => [x, a / divisor] as const);
    kept.set(entries.map(String).sort().join(), new Map(entries));
  }
  return [...kept.values()];
}

/** Whether the forms cannot all be at least 0 for rational values, by Fourier and Motzkin's elimination. */
export function isInfeasible(given: readonly LinearForm[]): boolean {
  for (let forms = essential(given); forms.length > 0; ) {
    if (forms.some((form) => form.has(CONSTANT) && [...form.values()].every((a) => a < 0n))) return true;
    // For each unknown, the forms that bound it from below and from above.
    const bounds = new Map<string, [LinearForm[], LinearForm[]]>();
    for (const form of forms) {
      for (const [x, a] of form) {
        if (x === CONSTANT) continue;
        if (!bounds.has(x)) bounds.set(x, [[monomial(x)], []]);
        bounds.get(x)![a > 0n ? 0 : 1].push(form);
      }
    }
    const cost = ([, [lower, upper]]: [string, [LinearForm[], LinearForm[]]]): number => lower.length * upper.length;
    const [x, [lower, upper]] = [...bounds].reduce((best, next) => (cost(next) < cost(best) ? next : best));
    const cancel = (a: LinearForm, b: LinearForm): LinearForm =>
      combination([
        [-b.get(x)!, a],
        [a.get(x)!, b],
      ]);
    const derived = lower.flatMap((a) => upper.map((b) => cancel(a, b)));
    forms = essential([...forms.filter((form) => !form.has(x)), ...derived]);
  }
  return false;
}

/** True only if the goal is at least `least` for all natural numbers that make the premises at least 0. */
export function entails(premises: readonly LinearForm[], goal: LinearForm, least = 0n): boolean {
  const isLess = combination([
    [-1n, goal],
    [least - 1n, monomial(CONSTANT)],
  ]);
  return isInfeasible([...premises, isLess]);
}
