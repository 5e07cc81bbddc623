import { spend } from "../limits.ts";
import { type Application, app, argsOf, type Term } from "./term.ts";

/** A path of argument numbers, counted from 1. The empty path is the root. */
export type Position = readonly number[];

/** t|p */
export function subtermAt(t: Term, position: Position): Term | undefined {
  return position.reduce<Term | undefined>((u, i) => u && argsOf(u)[i - 1], t);
}

/** t[u]p, for a position of t. */
export function replaceAt(t: Term, position: Position, u: Term): Term {
  const path = [t];
  for (const i of position) path.push(argsOf(path.at(-1)!)[i - 1]!);
  return position.reduceRight((inner, i, level) => {
    const outer = path[level];
    if (outer?.kind !== "application") throw new TypeError("no such position");
    return app(outer.symbol, outer.args.with(i - 1, inner));
  }, u);
}

/** Each occurrence of a subterm that is no variable. */
export function* occurrences(term: Term): Generator<[Application, Position]> {
  const open: [Term, Position][] = [[term, []]];
  for (let next = open.pop(); next; next = open.pop()) {
    const [t, position] = next;
    if (t.kind === "variable") continue;
    yield [t, position];
    spend((1 + position.length) * t.args.length);
    for (const [i, arg] of t.args.entries()) open.push([arg, [...position, i + 1]]);
  }
}
