import type { ListEntry, Measures, NormEntry, Quantity } from "@noether/checker/plain";
import { argumentsOf, type FunctionSymbol, type Rules, sidesOf, symbolsOf, type Term } from "@noether/checker/terms";
import { inferSorts, type Sorts } from "./sorts.ts";

/** "length" counts constructors along arguments of their own sort, "size" all. "elements" adds what a list contains. */
export type Measuring = "length" | "size" | "elements";

export interface Sorted {
  readonly term: Term;
  readonly sort: object;
}

export const sizeOf = (term: Term): Quantity => ({ kind: "size", norm: 0, term });
/** 1 for a call that no rule applies to, and 0 for a value. */
export const stuck = (term: Term): Quantity => ({ kind: "size", norm: 1, term });

/** The quantities that lemmas about some rules may speak of. */
export class Vocabulary {
  readonly sorts: Sorts;
  readonly measures: Measures;
  private readonly measured: ReadonlySet<object>;

  constructor(
    pairs: Rules,
    rules: Rules,
    called: ReadonlySet<FunctionSymbol>,
    readonly measuring: Measuring,
  ) {
    const sorts = inferSorts([...pairs, ...rules]);
    this.sorts = sorts;
    const inner = sidesOf(pairs).flatMap((t) => (t.kind === "variable" ? [] : t.args));
    const constructors = [...symbolsOf([...inner, ...sidesOf(rules)])].filter((f) => !called.has(f));
    const written = symbolsOf([...pairs, ...rules].map(({ rhs }) => rhs));
    const recursive = (f: FunctionSymbol): number[] => argumentsOf(f).filter((i) => sorts(f, i) === sorts(f, 0));
    // A constant that no rule writes can only become rarer.
    const counted = constructors.filter((f) =>
      measuring === "size" ? f.arity > 0 || !written.has(f) : recursive(f).length > 0,
    );
    this.measured = new Set(counted.map((f) => sorts(f, 0)));
    const size = counted.map((symbol): NormEntry => {
      const within = argumentsOf(symbol).filter((i) => this.measured.has(sorts(symbol, i)));
      return { symbol, weight: 1, arguments: measuring === "size" ? within : recursive(symbol) };
    });
    const lists = counted.flatMap((symbol): ListEntry[] => {
      const tail = recursive(symbol).at(-1)!;
      return measuring === "elements" && symbol.arity === 2 ? [{ symbol, head: 3 - tail, tail }] : [];
    });
    this.measures = { norms: [size, [...called].map((symbol) => ({ symbol, weight: 1, arguments: [] }))], lists };
  }

  isMeasured(sort: object): boolean {
    return this.measured.has(sort);
  }

  /** Where elements count, their own sizes do not. */
  sizes(variables: readonly Sorted[]): Quantity[] {
    const isElement = (sort: object): boolean => this.isElement(sort) && !this.hasElements(sort, sort);
    return variables.filter(({ sort }) => this.isMeasured(sort) && !isElement(sort)).map(({ term }) => sizeOf(term));
  }

  /** Which of the variables are values, equal to one another, or elements of one another. */
  memberships(variables: readonly Sorted[]): Quantity[] {
    const elements = variables.filter(({ sort }) => this.isElement(sort));
    return elements.flatMap(({ term: other, sort }, i): Quantity[] => [
      stuck(other),
      ...elements
        .slice(0, i)
        .flatMap((x): Quantity[] => (x.sort === sort ? [{ kind: "equal", term: x.term, other }] : [])),
      ...variables
        .filter((list) => list.term !== other && this.hasElements(list.sort, sort))
        .map(({ term }): Quantity => ({ kind: "count", term, other })),
    ]);
  }

  private isElement(sort: object): boolean {
    return this.measures.lists.some(({ symbol, head }) => this.sorts(symbol, head) === sort);
  }

  private hasElements(list: object, element: object): boolean {
    return this.measures.lists.some(
      ({ symbol, head }) => this.sorts(symbol, 0) === list && this.sorts(symbol, head) === element,
    );
  }
}
