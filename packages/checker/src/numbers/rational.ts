import { requireWithin, spend } from "../limits.ts";

const WORD = 1n << 63n;

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

/** Charges for a long number: multiplication and gcd are quadratic in its length. */
export function charged(n: bigint): bigint {
  if (n < WORD && n > -WORD) return n;
  const digits = (n < 0n ? -n : n).toString().length;
  requireWithin("digits", digits);
  spend(digits + (digits >> 5) ** 2);
  return n;
}

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO: Rational = new Rational(0n, 1n);
  static readonly ONE: Rational = new Rational(1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint, denominator = 1n): Rational {
    spend(1);
    if (denominator === 1n) return new Rational(charged(numerator), 1n);
    if (denominator === 0n) throw new RangeError("division by zero");
    if (denominator >= WORD || denominator <= -WORD) spend(denominator.toString(16).length ** 2 / 64);
    const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    return new Rational(charged(numerator / divisor), charged(denominator / divisor));
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  plus(that: Rational): Rational {
    if (this.denominator === that.denominator) return Rational.of(this.numerator + that.numerator, this.denominator);
    const numerator = this.numerator * that.denominator + that.numerator * this.denominator;
    return Rational.of(numerator, this.denominator * that.denominator);
  }

  minus(that: Rational): Rational {
    return this.plus(new Rational(-that.numerator, that.denominator));
  }

  times(that: Rational): Rational {
    return Rational.of(this.numerator * that.numerator, this.denominator * that.denominator);
  }

  over(that: Rational): Rational {
    return Rational.of(this.numerator * that.denominator, this.denominator * that.numerator);
  }

  /** Negative, zero or positive as this is below, equal to or above that. */
  compare(that: Rational): number {
    if (this.denominator !== that.denominator) return this.minus(that).sign;
    spend(1);
    return this.numerator > that.numerator ? 1 : this.numerator < that.numerator ? -1 : 0;
  }

  max(that: Rational): Rational {
    return this.compare(that) >= 0 ? this : that;
  }

  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return this.numerator < 0n && !this.isInteger ? quotient - 1n : quotient;
  }

  toString(): string {
    return this.isInteger ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
