// Endrullis and Zantema, Proving Non-Termination by Finite Automata (2015), with a free choice of the rules.

import { type TreeAutomaton, tuples } from "@noether/checker/plain";
import {
  type Application,
  applications,
  cached,
  type FunctionSymbol,
  isLinear,
  type Rules,
  sidesOf,
  symbolsOf,
  type Term,
  variablesOf,
  without,
} from "@noether/checker/terms";
import { perSymbol, range } from "../../encoding/encoding.ts";
import type { Amount, Positive } from "../../encoding/ranges.ts";
import { withLogic } from "../../encoding/with-logic.ts";
import { type Bool, type Circuit, FALSE, TRUE } from "../../solver/circuit.ts";
import { freshSymbol } from "../../techniques/fresh.ts";
import type { Attempt, PlainSubproblem, Refutation, RefutingContext } from "../../techniques/technique.ts";
import { type Shapes, shapesOf } from "./normal-forms.ts";
import { rulesBehind } from "./subsystem.ts";

export interface AutomatonSearch {
  readonly states: Positive;
  /** The conflicts after which the SAT solver gives up, at effort 1. */
  readonly conflicts: Amount;
}

const MAX_RULES = 30;
/** The products of states and transitions that a query may have, at effort 1. */
const SIZE = 40_000;

/** By state, a literal. */
type States = readonly Bool[];

/** A bottom-up automaton with unknown transitions. */
class UnknownAutomaton {
  readonly states: readonly number[];
  readonly transitions: (f: FunctionSymbol) => readonly { from: readonly number[]; to: States }[];

  constructor(
    private readonly circuit: Circuit,
    readonly symbols: readonly FunctionSymbol[],
    count: number,
  ) {
    this.states = range(count);
    this.transitions = perSymbol(symbols, (f) =>
      [...tuples(range(f.arity).map(() => count))].map((from) => ({ from: [...from], to: this.unknowns() })),
    );
  }

  unknowns(): States {
    return this.states.map(() => this.circuit.unknown());
  }

  /** The states of f over arguments in the given states. */
  apply(f: FunctionSymbol, args: readonly States[]): States {
    const fitting = this.transitions(f).filter(({ from }) => from.every((p, i) => args[i]![p] !== FALSE));
    return this.states.map((q) =>
      this.circuit.any(fitting.map(({ from, to }) => this.circuit.all([to[q]!, ...from.map((p, i) => args[i]![p]!)]))),
    );
  }

  /** Each state is reached from lower ones. So none is empty, and few of their permutations remain. */
  assertInhabited(): void {
    const all = this.symbols.flatMap(this.transitions);
    for (const q of this.states)
      this.circuit.assertAny(all.filter(({ from }) => from.every((p) => p < q)).map(({ to }) => to[q]!));
  }

  /** With any states for its variables, the right side of a chosen rule reaches the states of the left. */
  assertClosed(rules: Rules, chosen: readonly Bool[]): void {
    const runsOf = cached((t: Term) => ({ variables: variablesOf([t]), known: new Map<string, States>() }));
    const run = (t: Term, stateOf: (x: Term) => number): States => {
      if (t.kind === "variable") return this.states.map((q) => (q === stateOf(t) ? TRUE : FALSE));
      const { variables, known } = runsOf(t);
      const key = variables.map(stateOf).join();
      if (!known.has(key))
        known.set(
          key,
          this.apply(
            t.symbol,
            t.args.map((arg) => run(arg, stateOf)),
          ),
        );
      return known.get(key)!;
    };
    for (const [i, { lhs, rhs }] of rules.entries()) {
      const variables: readonly Term[] = variablesOf([lhs]);
      for (const tuple of tuples(variables.map(() => this.states.length))) {
        const [left, right] = [lhs, rhs].map((side) => run(side, (x) => tuple[variables.indexOf(x)]!));
        for (const q of this.states) this.circuit.assert(-chosen[i]!, -left![q]!, right![q]!);
      }
    }
  }

  /** For each state, a literal that is true only if no normal form of the chosen rules reaches it. */
  reducible({ count, transitions }: Shapes, rules: Rules, chosen: readonly Bool[]): States {
    const { circuit } = this;
    const normal = range(count).map(() => this.unknowns());
    const among = (shapes: readonly number[]): States =>
      this.states.map((q) => circuit.any(shapes.map((shape) => normal[shape]![q]!)));
    for (const { symbol, from, to, redexOf } of transitions) {
      const isRedex = circuit.any(redexOf.map((rule) => chosen[rules.indexOf(rule)]!));
      const reached = this.apply(symbol, from.map(among));
      for (const q of this.states) circuit.assert(isRedex, -reached[q]!, normal[to]![q]!);
    }
    return among(range(count)).map((literal) => -literal);
  }
}

function sizeOf(rules: Rules, { transitions }: Shapes, states: number): number {
  const unknownsOf = (t: Application): number =>
    variablesOf([t]).length + t.args.filter((arg) => arg.kind !== "variable").length;
  const exponents = [...applications(sidesOf(rules)).map(unknownsOf), ...transitions.map(({ from }) => from.length)];
  return exponents.reduce((sum, exponent) => sum + states ** (exponent + 1), 0);
}

/** A regular language without normal forms that some of the left-linear rules do not leave. */
export async function findAutomaton(
  problem: PlainSubproblem,
  { states, conflicts }: AutomatonSearch,
  { root, budget }: RefutingContext,
): Promise<Attempt<Refutation>> {
  if (root.q.length > 0) return "failed";
  const rules = rulesBehind(problem, root).filter((rule) => rule.isWellFormed && isLinear(rule.lhs));
  if (rules.length === 0 || rules.length > MAX_RULES) return "failed";
  const symbols = [...symbolsOf(sidesOf(rules))];
  if (symbols.every((f) => f.arity > 0))
    symbols.push(freshSymbol(symbols[0]!, 0, symbolsOf(sidesOf([...root.rules, ...root.relative]))));
  const shapes = shapesOf(rules, symbols);
  if (!shapes) return "failed";
  if (sizeOf(rules, shapes, states) > SIZE * budget.effort) return "unknown";

  return withLogic({ cap: 1 }, budget, async ({ circuit, solve }): Promise<Attempt<Refutation>> => {
    const automaton = new UnknownAutomaton(circuit, symbols, states);
    const [chosen, final] = [rules.map(() => circuit.unknown()), automaton.unknowns()];
    automaton.assertInhabited();
    automaton.assertClosed(rules, chosen);
    for (const [q, literal] of automaton.reducible(shapes, rules, chosen).entries())
      circuit.assert(-final[q]!, literal);
    circuit.assertAny(final);
    const model = await solve(conflicts * budget.effort);
    if (typeof model === "string") return model === "unknown" ? model : "failed";

    const holding = (literals: States): number[] => automaton.states.filter((q) => model.holds(literals[q]!));
    const transitions = symbols.flatMap((symbol) =>
      automaton.transitions(symbol).flatMap(({ from, to }) => holding(to).map((q) => ({ symbol, from, to: q }))),
    );
    const proof: TreeAutomaton = { step: "tree-automaton", final: holding(final), transitions };
    const removedRules = without(
      root.rules,
      rules.filter((_, i) => model.holds(chosen[i]!)),
    );
    const isWhole = removedRules.length + root.relative.length === 0;
    return { refutation: isWhole ? proof : { step: "subsystem", removedRules, removedRelative: root.relative, proof } };
  });
}
