import { type Budget, OutOfBudget } from "../../budget.ts";
import { gcd } from "../polyhedron.ts";

/** A constant and a multiple of each variable, all integers. */
export interface Form {
  readonly constant: number;
  readonly terms: ReadonlyMap<number, number>;
}

export type Feasibility =
  /** Each is a set of forms, by their indices, that cannot all be at least 0. */
  | { readonly conflicts: readonly (readonly number[])[] }
  /** Variables without a numerator are 0. */
  | { readonly numerators: ReadonlyMap<number, number>; readonly denominator: number };

/** scale · basic = Σ entries[j] · nonbasic[j], where the last entry is a constant and the scale is positive. */
interface Row {
  basic: number;
  scale: number;
  readonly entries: number[];
}

/** Two products of such numbers and their sum are exact in a double. */
const LARGEST = 2 ** 26;

function exact(n: number): number {
  if (Math.abs(n) >= LARGEST) throw new OutOfBudget();
  return n;
}

/** Solves the row for the nonbasic variable of a column whose entry is positive, and substitutes it in the others. */
function pivot(rows: readonly Row[], row: Row, column: number): void {
  const { entries } = row;
  const scale = entries[column]!;
  for (let j = 0; j < entries.length; j++) entries[j] = -entries[j]! | 0;
  entries[column] = row.scale;
  row.scale = scale;
  for (const other of rows) {
    const factor = other.entries[column]!;
    if (other === row || factor === 0) continue;
    const target = other.entries;
    target[column] = 0;
    let divisor = other.scale * scale;
    for (let j = 0; j < target.length; j++) {
      target[j] = scale * target[j]! + factor * entries[j]!;
      if (divisor > 1) divisor = gcd(divisor, target[j]!);
    }
    other.scale = exact((other.scale * scale) / divisor);
    for (let j = 0; j < target.length; j++) target[j] = exact(target[j]! / divisor) | 0;
  }
}

/**
 * Decides whether all forms can be at least 0 for rational variables that are at least 0. It is the simplex method
 * of Dutertre and de Moura with Bland's rule. A row that shows a conflict is dropped, so that one call finds several.
 */
export function feasibility(forms: readonly Form[], budget: Budget): Feasibility {
  const variables = [...new Set(forms.flatMap(({ terms }) => [...terms.keys()]))];
  // The variables are numbered first, and then the values of the forms.
  const nonbasic = variables.map((_, j) => j);
  const width = variables.length;
  const rows = forms.map(({ constant, terms }, i): Row => {
    const entries = [...variables.map((x) => exact(terms.get(x) ?? 0)), exact(constant)];
    return { basic: width + i, scale: 1, entries };
  });
  const conflicts: number[][] = [];
  for (;;) {
    budget.check();
    let row: Row | undefined;
    for (const next of rows) if (next.entries[width]! < 0 && (!row || next.basic < row.basic)) row = next;
    if (!row) break;
    const { entries } = row;
    let column = -1;
    for (let j = 0; j < width; j++) if (entries[j]! > 0 && (column < 0 || nonbasic[j]! < nonbasic[column]!)) column = j;
    if (column < 0) {
      const blamed = [row.basic, ...nonbasic.filter((_, j) => entries[j] !== 0)];
      conflicts.push(blamed.filter((k) => k >= width).map((k) => k - width));
      rows.splice(rows.indexOf(row), 1);
    } else {
      pivot(rows, row, column);
      [row.basic, nonbasic[column]] = [nonbasic[column]!, row.basic];
    }
  }
  if (conflicts.length > 0) return { conflicts };
  const solved = rows.filter(({ basic }) => basic < width);
  const denominator = solved
    .map(({ scale, entries }) => scale / gcd(scale, entries[width]!))
    .reduce((a, b) => exact((a / gcd(a, b)) * b), 1);
  const numerator = ({ scale, entries }: Row): number => exact((entries[width]! * denominator) / scale);
  return { numerators: new Map(solved.map((row) => [variables[row.basic]!, numerator(row)])), denominator };
}
