import { spend } from "../limits.ts";
import { argumentsOf, type FunctionSymbol, marked, Signature } from "./symbol.ts";

/** Terms are shared: two terms are equal exactly if they are the same object. */
export type Term = Variable | Application;

export interface Variable {
  readonly kind: "variable";
  readonly id: number;
  readonly name: string;
  readonly size: 1;
  readonly depth: 0;
}

export interface Application {
  readonly kind: "application";
  readonly id: number;
  readonly symbol: FunctionSymbol;
  readonly args: readonly Term[];
  /** Symbols and variables in the term written out. Only limits and heuristics read it. */
  readonly size: number;
  /** The most function symbols on a path. */
  readonly depth: number;
  /** The next term with the same root and hash. */
  readonly collision: Application | undefined;
  /** The first term that was built with this as its last argument. */
  parent: Application | undefined;
}

const NO_TERMS: readonly Term[] = [];

let nextId = 0;
const indexed: Variable[] = [];

/** A variable that differs from every other. */
export function freshVariable(name = "_"): Variable {
  return { kind: "variable", id: nextId++, name, size: 1, depth: 0 };
}

/** The variables of certificates. The rules of a problem contain no others. */
export function variable(name: string, { variables }: Signature): Variable {
  if (!variables.has(name)) variables.set(name, freshVariable(name));
  return variables.get(name)!;
}

/** The signature that the terms belong to, or a new one if all are variables. */
export function signatureOf(terms: readonly Term[]): Signature {
  return terms.find((t) => t.kind === "application")?.symbol.signature ?? new Signature();
}

/** A second supply, apart from all named variables: for renaming rules and for the arguments of a symbol. */
export function indexedVariable(index: number): Variable {
  indexed[index] ??= freshVariable(`_${index}`);
  return indexed[index];
}

/** A term is kept as the parent of its last argument if that has none yet, and else in the table of its symbol. */
export function app(symbol: FunctionSymbol, args: readonly Term[]): Application {
  if (args.length !== symbol.arity) throw new TypeError("a symbol is applied to the wrong number of arguments");
  spend(args.length);
  const last = args.at(-1);
  if (last?.kind === "application") {
    last.parent ??= newTerm(symbol, args, undefined);
    if (consistsOf(last.parent, symbol, args)) return last.parent;
  }
  let hash = 0;
  for (const arg of args) hash = (Math.imul(hash, 0x2545f491) + arg.id) & 0x3fffffff;
  const collision = symbol.terms.get(hash);
  for (let known = collision; known; known = known.collision) if (consistsOf(known, symbol, args)) return known;
  const term = newTerm(symbol, args, collision);
  symbol.terms.set(hash, term);
  return term;
}

function consistsOf(t: Application, symbol: FunctionSymbol, args: readonly Term[]): boolean {
  if (t.symbol !== symbol) return false;
  spend(1 + args.length);
  for (let i = 0; i < args.length; i++) if (t.args[i] !== args[i]) return false;
  return true;
}

function newTerm(symbol: FunctionSymbol, args: readonly Term[], collision: Application | undefined): Application {
  // A new term stays in memory, so it costs more than a lookup.
  spend(60 + 4 * args.length);
  let size = 1;
  let depth = 1;
  for (const arg of args) {
    size += arg.size;
    depth = Math.max(depth, arg.depth + 1);
  }
  return { kind: "application", id: nextId++, symbol, args, size, depth, collision, parent: undefined };
}

/** The term f(x1, …, xn). */
export function generic(f: FunctionSymbol): Application {
  return app(f, argumentsOf(f).map(indexedVariable));
}

/** The term t♯: t with its root marked. */
export function markRoot(t: Application): Application {
  return app(marked(t.symbol), t.args);
}

export function argsOf(t: Term): readonly Term[] {
  return t.kind === "application" ? t.args : NO_TERMS;
}

/** Recursion is faster than a stack of our own, and safe up to this depth. */
const SHALLOW = 40;

function foldShallow<T>(t: Term, visit: (t: Term, args: T[]) => T, memo: Map<Term, T>): T {
  spend(3);
  const known = memo.get(t);
  if (known !== undefined || memo.has(t)) return known as T;
  const value = visit(t, t.kind === "variable" ? [] : t.args.map((arg) => foldShallow(arg, visit, memo)));
  memo.set(t, value);
  return value;
}

/** Computes a value for each distinct subterm, arguments first and from left to right, at any depth. */
export function fold<T>(term: Term, visit: (t: Term, args: T[]) => T, memo: Map<Term, T> = new Map()): T {
  if (term.depth <= SHALLOW) return foldShallow(term, visit, memo);
  spend(1);
  if (memo.has(term)) return memo.get(term)!;
  // The terms on the way down, and for each the number of values that precede those of its arguments.
  const path = [term];
  const starts = [0];
  const values: T[] = [];
  while (path.length > 0) {
    spend(2);
    const args = argsOf(path[path.length - 1]!);
    const done = values.length - starts[starts.length - 1]!;
    if (done === args.length) {
      const t = path.pop()!;
      const value = visit(t, values.splice(starts.pop()!, done));
      memo.set(t, value);
      values.push(value);
    } else if (memo.has(args[done]!)) values.push(memo.get(args[done]!)!);
    else {
      path.push(args[done]!);
      starts.push(values.length);
    }
  }
  return values[0]!;
}

/** The distinct subterms of the given terms, themselves included, arguments first and from left to right. */
export function subterms(terms: readonly Term[]): Term[] {
  const found: Term[] = [];
  const seen = new Set<Term>();
  // An undefined lies on each term whose arguments are above it.
  const open: (Term | undefined)[] = terms.toReversed();
  while (open.length > 0) {
    spend(2);
    const t = open.pop();
    if (!t) found.push(open.pop()!);
    else if (!seen.has(t)) {
      seen.add(t);
      open.push(t, undefined);
      const args = argsOf(t);
      for (let i = args.length - 1; i >= 0; i--) open.push(args[i]);
    }
  }
  return found;
}

export function applications(terms: readonly Term[]): Application[] {
  return subterms(terms).filter((t) => t.kind === "application");
}

/** In the order of their first occurrence. */
export function variablesOf(terms: readonly Term[]): Variable[] {
  return subterms(terms).filter((t) => t.kind === "variable");
}

export function symbolsOf(terms: readonly Term[]): Set<FunctionSymbol> {
  return new Set(applications(terms).map((t) => t.symbol));
}

/** No variable occurs twice. */
export function isLinear(term: Term): boolean {
  const count = fold<number>(term, (t, args) => (t.kind === "variable" ? 1 : args.reduce((a, b) => a + b, 0)));
  return count === variablesOf([term]).length;
}

/** s ⊵ t */
export function hasSubterm(s: Term, t: Term): boolean {
  return s === t || (s.depth > t.depth && subterms([s]).includes(t));
}
