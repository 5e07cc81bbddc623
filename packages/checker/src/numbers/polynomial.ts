import { spend } from "../limits.ts";
import type { Variable } from "../terms/term.ts";
import { Rational } from "./rational.ts";

export interface Monomial {
  readonly coefficient: Rational;
  /** Sorted by id; a power repeats its variable. */
  readonly variables: readonly Variable[];
}

/** A polynomial in normal form. Monomials are keyed by their variables, and none has coefficient 0. */
export class Polynomial {
  private constructor(readonly monomials: ReadonlyMap<string, Monomial>) {
    // Proofs have small polynomials. Charging by the square ends an explosion early.
    spend(Math.floor(monomials.size / 16) ** 2);
  }

  static constant(coefficient: Rational): Polynomial {
    return new Polynomial(new Map(coefficient.sign === 0 ? [] : [["", { coefficient, variables: [] }]]));
  }

  static variable(x: Variable): Polynomial {
    return new Polynomial(new Map([[`${x.id}`, { coefficient: Rational.ONE, variables: [x] }]]));
  }

  /** The value at 0. */
  get constant(): Rational {
    return this.coefficient("");
  }

  get isConstant(): boolean {
    return this.every((monomial) => monomial.variables.length === 0);
  }

  /** Absolute positiveness (Hong and Jakuš): it implies that no value is below 0. */
  get isNonNegative(): boolean {
    return this.every((monomial) => monomial.coefficient.sign > 0);
  }

  coefficient(key: string): Rational {
    return this.monomials.get(key)?.coefficient ?? Rational.ZERO;
  }

  every(holds: (monomial: Monomial) => boolean): boolean {
    spend(this.monomials.size);
    for (const monomial of this.monomials.values()) if (!holds(monomial)) return false;
    return true;
  }

  mentions(x: Variable): boolean {
    return !this.every((monomial) => !monomial.variables.includes(x));
  }

  plus(that: Polynomial): Polynomial {
    spend(4 * (1 + this.monomials.size + that.monomials.size));
    const sum = new Map(this.monomials);
    for (const [key, monomial] of that.monomials) accumulate(sum, key, monomial);
    return new Polynomial(sum);
  }

  minus(that: Polynomial): Polynomial {
    return this.plus(that.times(Polynomial.constant(Rational.of(-1n))));
  }

  times(that: Polynomial): Polynomial {
    const product = new Map<string, Monomial>();
    for (const [p, a] of this.monomials) {
      for (const [q, b] of that.monomials) {
        spend(32 + 16 * (a.variables.length + b.variables.length));
        const coefficient = a.coefficient.times(b.coefficient);
        if (p === "" || q === "") accumulate(product, p + q, { coefficient, variables: (p ? a : b).variables });
        else {
          const variables = [...a.variables, ...b.variables].sort((x, y) => x.id - y.id);
          accumulate(product, variables.map((x) => x.id).join(), { coefficient, variables });
        }
      }
    }
    return new Polynomial(product);
  }

  /** Variables that the assignment omits are 0. */
  at(assignment: ReadonlyMap<Variable, Rational>): Rational {
    let sum = Rational.ZERO;
    for (const { coefficient, variables } of this.monomials.values()) {
      sum = sum.plus(variables.reduce((product, x) => product.times(assignment.get(x) ?? Rational.ZERO), coefficient));
    }
    return sum;
  }
}

function accumulate(sum: Map<string, Monomial>, key: string, monomial: Monomial): void {
  const coefficient = sum.get(key)?.coefficient.plus(monomial.coefficient) ?? monomial.coefficient;
  if (coefficient.sign === 0) sum.delete(key);
  else sum.set(key, { coefficient, variables: monomial.variables });
}
