import {
  type Application,
  app,
  applications,
  definedSymbols,
  type FunctionSymbol,
  hasSubterm,
  match,
  occurrences,
  Rule,
  type Rules,
  replaceAt,
  type Substitution,
  substitute,
  symbolsOf,
  type Term,
  type Variable,
  variablesOf,
} from "@noether/checker/terms";
import type { Budget } from "../../budget.ts";
import type { Embedding, PatternRule } from "./pattern-rules.ts";
import type { PumpedTerms } from "./pumped-terms.ts";

const MAX_SIZE = 120;
const MAX_LEMMAS = 60;
const FACTORS = [1, 2, 3];
const SHIFTS = [0, 1, 2, 3, 4];
/** What a step costs in the order of the search, beside the size of its result. */
const COSTS = { lemma: 1, rewriting: 1, narrowing: 3, shift: 4 };

/** Narrows rules with lemmas that sum up a recursion, and looks for a right side that holds its own left side. */
export class PatternSearch {
  private readonly defined: ReadonlySet<FunctionSymbol>;
  private readonly plain: PatternRule[];
  private readonly lemmas: PatternRule[] = [];

  constructor(
    private readonly terms: PumpedTerms,
    rules: Rules,
  ) {
    this.defined = definedSymbols(rules);
    this.plain = rules.map((rule) => ({ lhs: rule.lhs, rhs: rule.rhs, by: "rule", rule }));
    const twoSteps = this.plain.flatMap((rule) => [...this.narrowings(rule, this.plain)].map(({ result }) => result));
    const lemmas = new Map<string, PatternRule>();
    for (const lemma of [...this.plain, ...twoSteps].flatMap((rule) => this.lemmasOf(rule))) {
      if (lemmas.size < MAX_LEMMAS && this.isUsable(lemma)) lemmas.set(keyOf(lemma), lemmas.get(keyOf(lemma)) ?? lemma);
    }
    this.lemmas = [...lemmas.values()];
  }

  /** Yields embeddings until `work` rules were expanded. Returns whether there is nothing more to try. */
  *search(isStart: (f: FunctionSymbol) => boolean, work: number, budget: Budget): Generator<Embedding, boolean> {
    if (this.lemmas.length === 0) return true;
    const queue: { rule: PatternRule; cost: number }[][] = [];
    const seen = new Set<string>();
    const offer = (rule: PatternRule, cost: number): void => {
      const key = keyOf(rule);
      if (seen.has(key)) return;
      seen.add(key);
      const priority = 2 * cost + rule.lhs.size + rule.rhs.size + 2 * this.callsIn(rule.rhs).length;
      queue[priority] ??= [];
      queue[priority].push({ rule, cost });
    };
    for (const rule of this.plain) if (isStart((rule.lhs as Application).symbol)) offer(rule, 0);
    for (let expanded = 0; expanded < work && !budget.isSpent; expanded++) {
      const next = queue.find((bucket) => bucket?.length)?.shift();
      if (!next) return true;
      const { rule, cost } = next;
      if (this.terms.hasPump(rule.lhs)) {
        yield* this.embeddings(rule, 2);
        if (rule.by !== "shift" || rule.premise.by !== "shift") offer(this.shifted(rule), cost + COSTS.shift);
      }
      for (const { result, instantiates } of this.narrowings(rule, this.plain)) {
        offer(result, cost + (instantiates ? COSTS.narrowing : COSTS.rewriting));
      }
      for (const { result } of this.narrowings(rule, this.lemmas)) offer(result, cost + COSTS.lemma);
    }
    return false;
  }

  private isUsable({ lhs, rhs }: PatternRule): boolean {
    return lhs.size + rhs.size <= MAX_SIZE && this.terms.isFlat(lhs) && this.terms.isFlat(rhs);
  }

  private callsIn(t: Term): Application[] {
    return applications([t]).filter((u) => this.defined.has(u.symbol));
  }

  private instance(premise: PatternRule, theta: Substitution): PatternRule {
    const [lhs, rhs] = [this.terms.instance(premise.lhs, theta), this.terms.instance(premise.rhs, theta)];
    return lhs === premise.lhs && rhs === premise.rhs ? premise : { lhs, rhs, by: "instance", premise, theta };
  }

  private shifted(premise: PatternRule): PatternRule {
    const side = (t: Term): Term => this.terms.normalise(this.terms.reindex(t, 1, 1));
    return { lhs: side(premise.lhs), rhs: side(premise.rhs), by: "shift", premise };
  }

  private *narrowings(
    rule: PatternRule,
    seconds: readonly PatternRule[],
  ): Generator<{ result: PatternRule; instantiates: boolean }> {
    const { terms } = this;
    for (const call of this.callsIn(rule.rhs)) {
      for (const original of seconds) {
        if (terms.clash(call, original.lhs)) continue;
        const apart = this.instance(original, new Map(variablesOf([original.lhs]).map((x) => [x, terms.fresh()])));
        const theta = terms.unify(call, apart.lhs);
        if (!theta) continue;
        const [premise, second] = [this.instance(rule, theta), this.instance(apart, theta)];
        const rhs = terms.normalise(terms.replaceAll(premise.rhs, second.lhs, second.rhs));
        const result: PatternRule = { lhs: premise.lhs, rhs, by: "rewriting", premise, second };
        if ([premise, result].every((r) => this.isUsable(r)) && terms.isFlat(second.rhs)) {
          yield { result, instantiates: premise !== rule };
        }
      }
    }
  }

  /** The term under n applications of a substitution that wraps variables in contexts of constructors. */
  private pumped(t: Term, sigma: Substitution): Term | undefined {
    const moved = [...sigma].filter(([x, image]) => x !== image);
    const wraps = ([x, image]: [Variable, Term]): boolean =>
      hasSubterm(image, x) &&
      moved.every(([y]) => y === x || !hasSubterm(image, y)) &&
      [...symbolsOf([image])].every((f) => !this.defined.has(f));
    if (!moved.every(wraps)) return undefined;
    return this.terms.instance(t, new Map(moved.map(([x, image]) => [x, this.terms.iterate(image, x, x)])));
  }

  private lemmasOf(premise: PatternRule): PatternRule[] {
    const { lhs: s, rhs: t } = premise;
    const root = (s as Application).symbol;
    if (t.kind === "application" && t.symbol === root) {
      const [sigma, theta] = [new Map<Variable, Term>(), new Map<Variable, Term>()];
      const compare = (a: Term, b: Term): void => {
        if (a === b) return;
        if (b.kind === "variable") sigma.set(b, a);
        else if (a.kind === "variable") theta.set(a, b);
        else if (a.symbol === b.symbol) for (const [i, arg] of a.args.entries()) compare(arg, b.args[i]!);
      };
      compare(s, t);
      const [lhs, rhs] = [this.pumped(s, sigma), this.pumped(t, theta)];
      const isApart = [...sigma].every(([x, a]) =>
        [...theta].every(([y, b]) => !hasSubterm(a, y) && !hasSubterm(b, x)),
      );
      const fits = sigma.size > 0 && isApart && substitute(s, theta) === substitute(t, sigma);
      return fits && lhs && rhs ? [{ lhs, rhs, by: "pumping", premise, sigma, theta }] : [];
    }
    return [...occurrences(t)].flatMap(([inner, position]): PatternRule[] => {
      const found = inner.symbol === root && inner !== s && match([inner], [s]);
      if (!found) return [];
      const variable = this.terms.fresh();
      const context = replaceAt(t, position, variable);
      const sigma = new Map([...found].filter(([x, image]) => x !== image));
      if ([...sigma.keys()].some((x) => hasSubterm(context, x))) return [];
      const [lhs, around] = [this.pumped(s, sigma), this.pumped(context, new Map([[variable, context]]))];
      const rhs = around && this.terms.instance(around, new Map([[variable, inner]]));
      return lhs && rhs ? [{ lhs, rhs, by: "context-pumping", premise, sigma, position, variable }] : [];
    });
  }

  private *embeddings(rule: PatternRule, repairs: number): Generator<Embedding> {
    const { terms } = this;
    const variables = variablesOf([rule.lhs]);
    const frozen = new Set<Term>(variables);
    const renaming = new Map(variables.map((x) => [x, terms.fresh()]));
    const pattern = substitute(rule.lhs, renaming) as Application;
    for (const target of this.callsIn(rule.rhs).filter((call) => !terms.clash(pattern, call))) {
      for (const factor of FACTORS) {
        for (const shift of SHIFTS) {
          const theta = terms.unify(target, terms.reindex(pattern, factor, shift), frozen);
          if (!theta) continue;
          const delta = new Map(variables.map((x) => [x, terms.instance(renaming.get(x)!, theta)]));
          const repair = this.repair(rule, delta);
          if (!repair) yield { rule, target, factor, shift, delta };
          else if (repairs > 0 && this.isUsable(repair)) yield* this.embeddings(repair, repairs - 1);
        }
      }
    }
  }

  /** Only the bodies of pumps may change from round to round. Any other variable that does is pumped too, or fixed. */
  private repair(rule: PatternRule, delta: Substitution): PatternRule | undefined {
    const { terms } = this;
    const outside = (t: Term): Term =>
      terms.isPump(t) ? t.args[0]! : t.kind === "variable" ? t : app(t.symbol, t.args.map(outside));
    const changed = variablesOf([outside(rule.lhs)]).filter((x) => delta.get(x) !== x);
    const fixed = (x: Variable): Term => {
      const image = delta.get(x)!;
      if (!hasSubterm(image, x) || terms.isPump(image)) return image;
      const pump = applications([image]).find((t) => terms.isPump(t));
      return pump ? terms.pump({ context: pump.args[0]!, count: 1, body: x }) : terms.iterate(image, x, x);
    };
    return changed.length > 0 ? this.instance(rule, new Map(changed.map((x) => [x, fixed(x)]))) : undefined;
  }
}

function keyOf({ lhs, rhs }: PatternRule): string {
  return new Rule(lhs, rhs).key;
}
