// Abstract interpretation with templates (Sankaranarayanan, Sipma and Manna), from no case at all up to a fixed point.

import {
  ANY,
  anyTermOf,
  type Evaluator,
  type InductiveLemma,
  type LemmaCase,
  mapTerms,
  type Quantity,
  type Situation,
} from "@noether/checker/plain";
import {
  type Application,
  app,
  argsOf,
  argumentsOf,
  type FunctionSymbol,
  match,
  substitute,
  type Term,
  variable,
} from "@noether/checker/terms";
import { range } from "../../../encoding/encoding.ts";
import { least, Polyhedron, type Vector } from "../../../solver/polyhedron.ts";
import { alone, observe, sumOf } from "./observation.ts";
import { type Sorted, stuck, type Vocabulary } from "./vocabulary.ts";

/** A bound further from 0 is weakened or dropped, so that the iteration ends. */
const THRESHOLD = 2;

/** The forms whose lower bounds are sought, the simplest first. The sizes come first among the quantities. */
function templates(quantities: number, sizes: number, isOfResult: (i: number) => boolean): Vector[] {
  const form = (...parts: (readonly [index: number, factor: number])[]): Vector[] =>
    [1, -1].map((sign) => [0, ...range(quantities).map((i) => sign * (parts.find(([j]) => j === i)?.[1] ?? 0))]);
  const pairs = range(sizes).flatMap((i) => range(i).map((j) => [i, j] as const));
  const [results, inputs] = [range(sizes).filter(isOfResult), range(sizes).filter((i) => !isOfResult(i))];
  const triples = results.flatMap((r) => pairs.filter(([i]) => i < r).map(([i, j]) => [r, i, j] as const));
  return [
    ...range(quantities).flatMap((i) => form([i, 1])),
    ...pairs.flatMap(([i, j]) => form([i, 1], [j, -1])),
    ...results.flatMap((r) => inputs.flatMap((i) => [...form([r, 2], [i, -1]), ...form([r, 1], [i, -2])])),
    ...triples.flatMap(([r, i, j]) => [
      ...form([r, 1], [i, -1], [j, -1]),
      ...form([r, 1], [i, -1], [j, 1]),
      ...form([r, 1], [i, 1], [j, -1]),
    ]),
    ...form(...results.map((r) => [r, 1] as const), ...inputs.map((i) => [i, -1] as const)),
  ];
}

/** The results of one shape, with what can be said of them. */
interface Shape {
  readonly result: Term;
  readonly quantities: readonly Quantity[];
  /** So many of them are sizes, which come first. */
  readonly sizes: number;
  readonly templates: readonly Vector[];
  /** Outcomes are kept apart by which of these forms are surely above 0. */
  readonly tests: readonly Vector[];
  /** For each set of those, a lower bound of each template. */
  readonly bounds: Map<string, number[]>;
}

/** The lemma of one symbol, which grows until it covers all outcomes. */
export class Invariant {
  private readonly call: Application;
  private readonly shapes = new Map<FunctionSymbol | undefined, Shape>();
  lemma: InductiveLemma;

  constructor(
    symbol: FunctionSymbol,
    private readonly vocabulary: Vocabulary,
  ) {
    this.call = this.pattern(symbol, "x");
    this.lemma = { symbol, cases: [] };
  }

  /** Takes in the outcomes under the present lemmas, and tells whether any was new. */
  widen(evaluator: Evaluator): boolean {
    const call = anyTermOf(this.lemma.symbol);
    const outcomes = evaluator.unfold(ANY, call);
    const changes = outcomes.filter(([situation, result]) => this.cover(evaluator, situation, call, result));
    if (changes.length === 0) return false;
    const cases = [...this.shapes.values()].flatMap((shape) =>
      [...shape.bounds.values()].map((bounds) => this.caseOf(shape, bounds)),
    );
    this.lemma = { ...this.lemma, cases };
    return true;
  }

  private pattern(f: FunctionSymbol, name: string): Application {
    return app(
      f,
      argumentsOf(f).map((i) => variable(`${name}${i}`, f.signature)),
    );
  }

  private cover(evaluator: Evaluator, situation: Situation, call: Term, value: Term): boolean {
    const result = substitute(value, situation.sigma);
    const shape = this.shapeOf(result);
    const theta = match([this.call, shape.result], [call, result])!;
    const sums = shape.quantities.map((quantity) => mapTerms(alone(quantity), (t) => substitute(t, theta)));
    const generators = observe(evaluator, situation, sums);
    const key = shape.tests.map((test) => least(test, generators) > 0).join();
    const known = shape.bounds.get(key);
    const bounds = shape.templates.map((template, i) => {
      const bound = Math.min(least(template, generators), known?.[i] ?? THRESHOLD);
      // Of the other quantities, it matters only whether they are 0.
      return bound < (template.slice(1, 1 + shape.sizes).some(Boolean) ? -THRESHOLD : 0) ? -Infinity : bound;
    });
    shape.bounds.set(key, bounds);
    return bounds.some((bound, i) => bound !== known?.[i]) || !known;
  }

  /** A constant or tuple keeps its root, and any other result is a variable. */
  private shapeOf(result: Term): Shape {
    const { vocabulary } = this;
    const { sorts, measures } = vocabulary;
    const root = result.kind === "variable" ? undefined : result.symbol;
    const isRecursive = (f: FunctionSymbol): boolean => argumentsOf(f).some((i) => sorts(f, i) === sorts(f, 0));
    const isKept = root && !isRecursive(root) && !measures.norms[1]!.some(({ symbol }) => symbol === root);
    const kept = isKept ? root : undefined;
    if (!this.shapes.has(kept)) this.shapes.set(kept, this.newShape(kept));
    return this.shapes.get(kept)!;
  }

  private newShape(root: FunctionSymbol | undefined): Shape {
    const { call, vocabulary } = this;
    const { sorts } = vocabulary;
    const sorted = (t: Application): Sorted[] => t.args.map((term, i) => ({ term, sort: sorts(t.symbol, i + 1) }));
    const result = root ? this.pattern(root, "y") : variable("y", call.symbol.signature);
    const parts = result.kind === "variable" ? [{ term: result, sort: sorts(call.symbol, 0) }] : sorted(result);
    const variables = [...sorted(call), ...parts];
    const sizes = vocabulary.sizes(variables);
    const others = vocabulary.memberships(variables).filter((q) => q.kind !== "size" || q.term !== result);
    const quantities = [...sizes, ...others, ...(root ? [] : [stuck(result)])];
    const isOfResult = (i: number): boolean => !argsOf(call).includes(quantities[i]!.term);
    const form = (plus: number, minus = -1): Vector => [
      0,
      ...quantities.map((_, i) => (i === plus ? 1 : i === minus ? -1 : 0)),
    ];
    const results = range(sizes.length).filter(isOfResult);
    const inputs = range(sizes.length).filter((i) => !isOfResult(i));
    const shrinks = root ? inputs.map((i) => form(i)) : results.flatMap((r) => inputs.map((i) => form(i, r)));
    const tests = [
      ...(root ? [] : [quantities.length - 1, ...results].map((i) => form(i))),
      ...(vocabulary.measuring === "length" ? [] : shrinks),
    ];
    const occurs = [0, ...quantities.map((q) => (q.kind !== "size" && q.other === result ? 1 : 0))];
    const all = [...templates(quantities.length, sizes.length, isOfResult), occurs];
    return { result, quantities, sizes: sizes.length, tests, templates: all, bounds: new Map() };
  }

  /** Without the bounds that follow from others. */
  private caseOf({ result, quantities, templates }: Shape, bounds: readonly number[]): LemmaCase {
    const essential = (forms: readonly Vector[]): Vector[] => {
      const polyhedron = new Polyhedron(quantities.length + 1);
      return forms.filter((form) => polyhedron.cut(form));
    };
    const all = templates.flatMap((template, i) => (bounds[i] === -Infinity ? [] : [template.with(0, -bounds[i]!)]));
    const facts = essential(essential(all).reverse()).reverse();
    return { call: this.call, result, facts: facts.map((fact) => sumOf(fact, quantities)) };
  }
}
