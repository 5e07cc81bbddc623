import { type Bool, type Circuit, FALSE, TRUE } from "../circuit.ts";
import type { Arithmetic, Optional } from "../logic.ts";
import { type Unary, UnaryArithmetic } from "../unary.ts";
import type { Form } from "./simplex.ts";

/** Coefficients and what is made of them alone stay with the SAT solver. */
export type Integer = Unary | Form;

const isSmall = (n: Integer): n is Unary => "bits" in n;
const formOf = (constant: number, ...terms: [number, number][]): Form => ({ constant, terms: new Map(terms) });
const [ZERO, ONE] = [formOf(0), formOf(1)];

/** a + factor · b */
function combined(a: Form, factor: number, b: Form): Form {
  const terms = new Map(a.terms);
  for (const [x, multiple] of b.terms) {
    const sum = (terms.get(x) ?? 0) + factor * multiple;
    if (sum === 0) terms.delete(x);
    else terms.set(x, sum);
  }
  return { constant: a.constant + factor * b.constant, terms };
}

const keyOf = ({ constant, terms }: Form): string => `${constant} ${[...terms].sort(([x], [y]) => x - y).join(" ")}`;
const isNatural = ({ constant, terms }: Form): boolean => constant >= 0 && [...terms.values()].every((n) => n > 0);

function nonlinear(): never {
  throw new Error("without Z3, weights can be neither multiplied with one another nor divided");
}

/** Linear arithmetic over variables that are at least 0, as a Boolean circuit over atoms "form ≥ 0". */
export class LinearArithmetic implements Arithmetic<Integer> {
  /** Where such an unknown is true, its form must be at least 0. */
  readonly atoms = new Map<Bool, Form>();
  private readonly small: UnaryArithmetic;
  private readonly comparisons = new Map<string, Bool>();
  private readonly maxima = new Map<string, Form>();
  /** For the variable of a maximum: that it is no larger than the maximum, and that it is no smaller. */
  private readonly bounds = new Map<number, readonly [atMost: Bool, atLeast: Bool]>();
  /** The unknowns, of which all forms are made. */
  readonly integers: Form[] = [];
  private variables = 0;

  constructor(private readonly circuit: Circuit) {
    this.small = new UnaryArithmetic(circuit, Infinity);
  }

  constant(n: number): Integer {
    return this.small.constant(n);
  }

  coefficient(min: number, max: number): Integer {
    return this.small.coefficient(min, max);
  }

  weight(min: number, max: number): Integer {
    if (min === max) return this.constant(min);
    const weight = this.fresh(min >= 0);
    if (min > 0) this.circuit.assert(this.atLeast(weight, formOf(min)));
    return weight;
  }

  plus(a: Integer, b: Integer): Integer {
    return isSmall(a) && isSmall(b) ? this.small.plus(a, b) : combined(this.form(a), 1, this.form(b));
  }

  times(a: Integer, b: Integer, divisor = 1): Integer {
    if (divisor !== 1) return nonlinear();
    if (isSmall(a)) return isSmall(b) ? this.small.times(a, b) : this.scaled(a, b);
    return isSmall(b) ? this.scaled(b, a) : nonlinear();
  }

  max(options: readonly Optional<Integer>[]): Integer {
    const live = options.filter(({ present }) => present !== FALSE);
    if (live.every((option): option is Optional<Unary> => isSmall(option.value))) return this.small.max(live);
    return this.largest(live.map(({ present, value }) => ({ present, value: this.form(value) })));
  }

  atLeast(a: Integer, b: Integer): Bool {
    if (isSmall(a) && isSmall(b)) return this.small.atLeast(a, b);
    const form = combined(this.form(a), -1, this.form(b));
    const opposite = combined(formOf(-1), -1, form);
    if (isNatural(form) || isNatural(opposite)) return isNatural(form) ? TRUE : FALSE;
    const known = this.comparisons.get(keyOf(opposite));
    if (known) return -known;
    const key = keyOf(form);
    if (!this.comparisons.has(key)) {
      this.comparisons.set(
        key,
        this.circuit.define((positive) => this.demands(positive ? form : opposite)),
      );
    }
    return this.comparisons.get(key)!;
  }

  greater(a: Integer, b: Integer): Bool {
    return -this.atLeast(b, a);
  }

  /** An atom for the form, and of each maximum in it only the bound that matters at its sign. */
  private demands(form: Form): Bool[][] {
    const atom = this.circuit.unknown();
    this.atoms.set(atom, form);
    const bounds = [...form.terms].map(([x, multiple]) => this.bounds.get(x)?.[multiple > 0 ? 0 : 1] ?? TRUE);
    return [atom, ...bounds].map((literal) => [literal]);
  }

  /** An integer of either sign is the difference of two variables. */
  private fresh(isAtLeastZero: boolean): Form {
    const x = this.variables++;
    this.integers.push(isAtLeastZero ? formOf(0, [x, 1]) : formOf(0, [x, 1], [this.variables++, -1]));
    return this.integers.at(-1)!;
  }

  private form(n: Integer): Form {
    return isSmall(n) ? this.scaled(n, ONE) : n;
  }

  private scaled({ min, bits }: Unary, b: Form): Form {
    const copy = (guard: Bool): Form =>
      this.largest([
        { present: guard, value: b },
        { present: -guard, value: ZERO },
      ]);
    return bits.reduce((sum, guard) => combined(sum, 1, copy(guard)), combined(ZERO, min, b));
  }

  private largest(options: readonly Optional<Form>[]): Form {
    const keys = options.map(({ value }) => keyOf(value));
    if (keys.every((key) => key === keys[0])) return options[0]!.value;
    const key = options.map(({ present }, i) => `${present}:${keys[i]}`).join("|");
    if (this.maxima.has(key)) return this.maxima.get(key)!;
    const { circuit } = this;
    const natural = options.filter(({ value }) => isNatural(value));
    const max = this.fresh(natural.length === options.length || natural.some(({ present }) => present === TRUE));
    const attained = options.map(({ present, value }) => circuit.and(present, this.atLeast(value, max)));
    const isEmpty = -circuit.any(options.map(({ present }) => present));
    const above = options.map(({ present, value }) => circuit.implies(present, this.atLeast(max, value)));
    this.bounds.set([...max.terms.keys()][0]!, [circuit.or(isEmpty, ...attained), circuit.all(above)]);
    this.maxima.set(key, max);
    return max;
  }
}
