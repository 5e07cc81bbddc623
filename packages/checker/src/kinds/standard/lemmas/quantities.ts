import { spend } from "../../../limits.ts";
import { CONSTANT, combination, type LinearForm, monomial } from "../../../numbers/linear.ts";
import { checkArgument, Table } from "../../../orders/order.ts";
import { condition, demand } from "../../../rejection.ts";
import type { FunctionSymbol } from "../../../terms/symbol.ts";
import { argsOf, fold, type Term, type Variable } from "../../../terms/term.ts";
import { unify } from "../../../terms/unification.ts";

const NORM_EXISTS = condition("norm-exists", "a size refers to one of the listed norms");

/** The size of a term with this root is the weight plus the sizes of these arguments, counted from 1. */
export interface NormEntry {
  readonly symbol: FunctionSymbol;
  readonly weight: number;
  readonly arguments: readonly number[];
}

/** The elements of a term with this root are one argument, and the elements of another. */
export interface ListEntry {
  readonly symbol: FunctionSymbol;
  readonly head: number;
  readonly tail: number;
}

/** A term whose root has no entry has size 0, and no element. */
export interface Measures {
  readonly norms: readonly (readonly NormEntry[])[];
  readonly lists: readonly ListEntry[];
}

export interface SizeOf {
  readonly kind: "size";
  /** Counted from 0. */
  readonly norm: number;
  readonly term: Term;
}

/** 1 if the two terms are equal, and else 0. */
export interface EqualityOf {
  readonly kind: "equal";
  readonly term: Term;
  readonly other: Term;
}

/** How often the other is an element of the term. */
export interface CountOf {
  readonly kind: "count";
  readonly term: Term;
  readonly other: Term;
}

/** A natural number for each instance of its terms. */
export type Quantity = SizeOf | EqualityOf | CountOf;

export interface LinearSum {
  readonly constant: bigint;
  readonly summands: readonly { readonly factor: bigint; readonly quantity: Quantity }[];
}

export function mapTerms({ constant, summands }: LinearSum, image: (t: Term) => Term): LinearSum {
  spend(10 + 10 * summands.length);
  const mapped = (q: Quantity): Quantity =>
    q.kind === "size" ? { ...q, term: image(q.term) } : { ...q, term: image(q.term), other: image(q.other) };
  return { constant, summands: summands.map(({ factor, quantity }) => ({ factor, quantity: mapped(quantity) })) };
}

const ZERO = monomial(CONSTANT, 0n);
const sum = (forms: readonly LinearForm[]): LinearForm => combination(forms.map((form) => [1n, form]));

function equality(s: Term, t: Term): LinearForm {
  if (s === t) return monomial(CONSTANT);
  if (!unify(s, t)) return ZERO;
  const differing = argsOf(s).flatMap((arg, i) => (arg === argsOf(t)[i] ? [] : [i]));
  if (t.kind === "application" && differing.length === 1)
    return equality(argsOf(s)[differing[0]!]!, t.args[differing[0]!]!);
  return monomial(`equal ${Math.min(s.id, t.id)} ${Math.max(s.id, t.id)}`);
}

/** Whether a variable may stand for a term with this root. */
export type MayStart = (x: Variable, f: FunctionSymbol) => boolean;

/** A sum as a form whose unknowns are the quantities that only an instance can decide. */
export function formsUnder({ norms, lists }: Measures): (sum: LinearSum, mayStart: MayStart) => LinearForm {
  for (const entry of norms.flat()) for (const i of entry.arguments) checkArgument(entry.symbol, i);
  for (const { symbol, head, tail } of lists) for (const i of [head, tail]) checkArgument(symbol, i);
  const sizes = norms.map((entries, norm) => {
    const [table, memo] = [new Table(entries), new Map<Term, LinearForm>()];
    const size = (t: Term, args: LinearForm[]): LinearForm => {
      if (t.kind === "variable") return monomial(`size ${norm} ${t.id}`);
      if (!table.has(t.symbol)) return ZERO;
      const { weight, arguments: counted } = table.get(t.symbol);
      return sum([monomial(CONSTANT, BigInt(weight)), ...counted.map((i) => args[i - 1]!)]);
    };
    return (t: Term): LinearForm => fold(t, size, memo);
  });
  const cells = new Table(lists);
  const count = (list: Term, element: Term, mayStart: MayStart): LinearForm => {
    if (list.kind === "variable")
      return lists.some(({ symbol }) => mayStart(list, symbol)) ? monomial(`count ${list.id} ${element.id}`) : ZERO;
    if (!cells.has(list.symbol)) return ZERO;
    const { head, tail } = cells.get(list.symbol);
    return sum([equality(list.args[head - 1]!, element), count(list.args[tail - 1]!, element, mayStart)]);
  };
  const formOf = (q: Quantity, mayStart: MayStart): LinearForm => {
    if (q.kind !== "size") return q.kind === "equal" ? equality(q.term, q.other) : count(q.term, q.other, mayStart);
    const size = sizes[q.norm];
    demand(size, NORM_EXISTS, { term: q.term });
    return size(q.term);
  };
  return ({ constant, summands }, mayStart) =>
    combination([
      [constant, monomial(CONSTANT)],
      ...summands.map(({ factor, quantity }) => [factor, formOf(quantity, mayStart)] as const),
    ]);
}
