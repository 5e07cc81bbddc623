import type { FunctionSymbol, Rules, Term } from "@noether/checker/terms";

/** The sort of an argument of a symbol, counted from 1, or for 0 of its result. Equal sorts are the same object. */
export type Sorts = (f: FunctionSymbol, argument: number) => object;

interface Cell {
  parent?: Cell;
}

/** The most general sorts under which the rules are well-sorted. */
export function inferSorts(rules: Rules): Sorts {
  const cells = new Map<FunctionSymbol, Cell[]>();
  const find = (cell: Cell): Cell => (cell.parent ? find(cell.parent) : cell);
  const join = (a: Cell, b: Cell): void => {
    if (find(a) !== find(b)) find(b).parent = find(a);
  };
  const sortOf = (f: FunctionSymbol, argument: number): Cell => {
    if (!cells.has(f))
      cells.set(
        f,
        Array.from({ length: f.arity + 1 }, () => ({})),
      );
    return find(cells.get(f)![argument]!);
  };
  for (const { lhs, rhs } of rules) {
    const variables = new Map<Term, Cell>();
    const visit = (t: Term): Cell => {
      if (t.kind === "variable") return variables.get(t) ?? variables.set(t, {}).get(t)!;
      for (const [i, arg] of t.args.entries()) join(sortOf(t.symbol, i + 1), visit(arg));
      return sortOf(t.symbol, 0);
    };
    join(visit(lhs), visit(rhs));
  }
  return sortOf;
}
