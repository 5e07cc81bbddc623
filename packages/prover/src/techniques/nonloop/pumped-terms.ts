import {
  type Application,
  app,
  type FunctionSymbol,
  fold,
  hasSubterm,
  match,
  type Signature,
  type Substitution,
  substitute,
  type Term,
  type Variable,
  variable,
  variablesOf,
} from "@noether/checker/terms";

/** cⁿ(body), several times over. */
export interface Pump {
  readonly context: Term;
  readonly count: number;
  readonly body: Term;
}

/** P(context, body) */
type PumpNode = Application & { readonly args: readonly [context: Term, body: Term] };

const FUEL = 400;

/**
 * Terms that depend on a number n, after Payet's simple patterns: the subterm P(c, t) stands for n copies of the context
 * c around t. In normal form no body starts with its own context, since P(c, c(t)) is c(P(c, t)).
 */
export class PumpedTerms {
  private readonly symbol: FunctionSymbol;
  private readonly hole: Term;
  private readonly normalForms = new Map<Term, Term>();
  private count = 0;

  /** `taken` has the variables of the rules, which fresh ones avoid. */
  constructor(
    signature: Signature,
    private readonly taken: ReadonlySet<Variable>,
  ) {
    const name = { labelled: { marked: "" }, names: [] };
    this.symbol = signature.symbol(name, 2);
    this.hole = app(signature.symbol(name, 0), []);
  }

  fresh(): Variable {
    const x = variable(`v${++this.count}`, this.symbol.signature);
    return this.taken.has(x) ? this.fresh() : x;
  }

  isPump(t: Term): t is PumpNode {
    return t.kind === "application" && t.symbol === this.symbol;
  }

  hasPump(t: Term): boolean {
    return t.kind === "application" && (t.symbol === this.symbol || t.args.some((arg) => this.hasPump(arg)));
  }

  pump({ context, count, body }: Pump): Term {
    return count === 0 ? body : app(this.symbol, [context, this.pump({ context, count: count - 1, body })]);
  }

  /** The leading pumps of t that have the same context as the first. */
  split(t: Application): Pump {
    const context = t.args[0]!;
    let [count, body]: [number, Term] = [0, t];
    for (; this.isPump(body) && body.args[0] === context; count++) body = body.args[1]!;
    return { context, count, body };
  }

  /** The context, `times` times around t. */
  fill(context: Term, t: Term, times = 1): Term {
    const once = (u: Term): Term => (u === this.hole ? t : u.kind === "variable" ? u : app(u.symbol, u.args.map(once)));
    return times === 0 ? t : this.fill(context, once(context), times - 1);
  }

  /** The term u with c(u) = t, if there is one. */
  strip(context: Term, t: Term): Term | undefined {
    if (context.kind === "application" && (t.kind === "variable" || t.symbol !== context.symbol)) return undefined;
    // This variable is not kept, so its name can be given out again.
    const { count } = this;
    const y = this.fresh();
    this.count = count;
    const inner = match([this.fill(context, y)], [t])?.get(y);
    return inner && this.fill(context, inner) === t ? inner : undefined;
  }

  /** For a term in which x occurs, the shortest context of which it is a power over x, with `body` inside. */
  iterate(t: Term, x: Variable, body: Term): Term {
    const isRoot = (u: Term): number => {
      const context = substitute(u, new Map([[x, this.hole]]));
      let [count, rest]: [number, Term | undefined] = [0, t];
      for (; rest && rest !== x; count++) rest = this.strip(context, rest);
      return rest ? count : 0;
    };
    const around = new Set<Term>();
    fold(t, (u) => u !== x && hasSubterm(u, x) && around.add(u));
    const root = [...around].find(isRoot)!;
    return this.pump({ context: substitute(root, new Map([[x, this.hole]])), count: isRoot(root), body });
  }

  normalise(term: Term): Term {
    const pumpOver = (context: Term, body: Term): Term => {
      const inner = this.strip(context, body);
      return inner ? this.fill(context, pumpOver(context, inner)) : app(this.symbol, [context, body]);
    };
    const visit = (t: Term, args: Term[]): Term =>
      t.kind === "variable" ? t : t.symbol === this.symbol ? pumpOver(args[0]!, args[1]!) : app(t.symbol, args);
    return fold(term, visit, this.normalForms);
  }

  instance(t: Term, theta: Substitution): Term {
    return this.normalise(substitute(t, theta));
  }

  /** Whether one pumping and one closing substitution can express the term: no pump lies within another kind. */
  isFlat(t: Term): boolean {
    if (!this.isPump(t)) return t.kind === "variable" || t.args.every((arg) => this.isFlat(arg));
    const { context, body } = this.split(t);
    return !this.hasPump(context) && !this.hasPump(body);
  }

  /** The term for factor · n + shift. */
  reindex(term: Term, factor: number, shift: number): Term {
    return fold<Term>(term, (t, args) => {
      if (t.kind === "variable" || t.symbol !== this.symbol) return t.kind === "variable" ? t : app(t.symbol, args);
      return this.fill(args[0]!, this.pump({ context: args[0]!, count: factor, body: args[1]! }), shift);
    });
  }

  /** Replaces every occurrence of a subterm, except in contexts. */
  replaceAll(t: Term, from: Term, to: Term): Term {
    if (t === from) return to;
    if (t.kind === "variable" || t.depth <= from.depth) return t;
    return app(
      t.symbol,
      t.args.map((arg, i) => (this.isPump(t) && i === 0 ? arg : this.replaceAll(arg, from, to))),
    );
  }

  /** Whether the terms have different symbols at a position outside all pumps. */
  clash(s: Term, t: Term): boolean {
    if (s.kind === "variable" || t.kind === "variable" || s.symbol === this.symbol || t.symbol === this.symbol)
      return false;
    return s.symbol !== t.symbol || s.args.some((arg, i) => this.clash(arg, t.args[i]!));
  }

  /** A substitution that makes the terms equal for every n, and binds none of the `frozen` variables. */
  unify(left: Term, right: Term, frozen: ReadonlySet<Term> = new Set()): Substitution | undefined {
    const bound = new Map<Term, Term>();
    const walk = (t: Term): Term => (bound.has(t) ? walk(bound.get(t)!) : t);
    const resolve = (term: Term): Term => {
      const t = walk(term);
      return t.kind === "variable" ? t : app(t.symbol, t.args.map(resolve));
    };
    const occurs = (x: Term, term: Term): boolean => {
      const t = walk(term);
      return t === x || (t.kind === "application" && t.args.some((arg) => occurs(x, arg)));
    };
    let fuel = FUEL;
    const solve = (s: Term, t: Term): boolean => {
      const [a, b] = [walk(s), walk(t)];
      if (a === b) return true;
      if (--fuel < 0) return false;
      const [x, value] = b.kind === "variable" && !frozen.has(b) ? [b, a] : [a, b];
      if (x.kind === "variable") return !frozen.has(x) && !occurs(x, value) && !!bound.set(x, value);
      if (a.kind === "variable" || b.kind === "variable") return false;
      if (a.symbol === b.symbol) return a.args.every((arg, i) => solve(arg, b.args[i]!));
      const [pump, other] = a.symbol === this.symbol ? [a, b] : [b, a];
      const context = pump.args[0] as Application | undefined;
      if (pump.symbol !== this.symbol || context?.symbol !== other.symbol) return false;
      // One context has to come out of the body.
      const y = this.fresh();
      return (
        solve(pump.args[1]!, this.fill(context, y)) && solve(this.fill(context, app(this.symbol, [context, y])), other)
      );
    };
    return solve(left, right) ? new Map(variablesOf([left, right]).map((x) => [x, resolve(x)])) : undefined;
  }
}
