import type { Budget } from "../budget.ts";
import { type Bool, Circuit, FALSE, forEachClause, TRUE } from "./circuit.ts";
import type { Arithmetic, Logic, Model, Num, Ranks } from "./logic.ts";

/** Runs an SMT-LIB script and gives what it printed, or nothing if the time ran out. A failure rejects. */
export type ScriptRunner = (script: string, milliseconds: number) => Promise<string | undefined>;

/** "built-in" is `linear/logic.ts`, for a platform without Z3. */
export type SmtSolver = ScriptRunner | "built-in";

const SIZE = 3_000_000;

/** An integer term. Names are made from counters, so no name of a user reaches the script. */
interface Integer {
  readonly text: string;
  readonly constant?: number;
  /** For a coefficient: its least value, and a guard for each further unit. Products with it stay linear. */
  readonly units?: { readonly min: number; readonly guards: readonly Bool[] };
}

class Script implements Arithmetic<Integer>, Ranks<Integer> {
  readonly circuit: Circuit;
  readonly lines: string[] = [];
  /** The unknowns whose values make up a model. */
  readonly queried: string[] = [];
  isLinear = true;
  private readonly declared = new Set<number>();
  private readonly atoms = new Map<string, Bool>();
  private readonly names = new Map<string, Integer>();
  private count = 0;
  private taken = 0;

  constructor(budget: Budget) {
    this.circuit = new Circuit(budget, SIZE);
  }

  /** Writes the clauses that are new in the circuit. */
  takeClauses(): void {
    forEachClause(this.circuit, this.taken, (clause) => {
      const literals = clause.map((literal) => this.literal(literal));
      this.lines.push(`(assert ${literals.length > 1 ? `(or ${literals.join(" ")})` : (literals[0] ?? "false")})`);
    });
    this.taken = this.circuit.clauses.length;
  }

  constant(n: number): Integer {
    return { text: n < 0 ? `(- ${-n})` : `${n}`, constant: n };
  }

  coefficient(min: number, max: number): Integer {
    if (min === max) return this.constant(min);
    const guards = Array.from({ length: max - min }, () => this.circuit.unknown());
    for (let k = 1; k < guards.length; k++) this.circuit.assert(-guards[k]!, guards[k - 1]!);
    const units = { min, guards };
    return { text: this.scaled(units, this.constant(1)).text, units };
  }

  weight(min: number, max: number): Integer {
    if (min === max) return this.constant(min);
    const n = this.fresh();
    this.queried.push(n.text);
    if (min >= 0) this.lines.push(`(assert (>= ${n.text} ${min}))`);
    return n;
  }

  rank(): Integer {
    return this.weight(0, 1);
  }

  isZero(a: Integer): Bool {
    return this.atLeast(this.constant(0), a);
  }

  plus(a: Integer, b: Integer): Integer {
    if (a.constant !== undefined && b.constant !== undefined) return this.constant(a.constant + b.constant);
    return a.constant === 0 ? b : b.constant === 0 ? a : this.named(`(+ ${a.text} ${b.text})`);
  }

  times(a: Integer, b: Integer, divisor = 1): Integer {
    if (divisor !== 1) {
      const quotient = this.fresh();
      this.lines.push(`(assert (= (* ${divisor} ${quotient.text}) ${this.times(a, b).text}))`);
      return quotient;
    }
    if (a.constant === 0 || b.constant === 1) return a;
    if (b.constant === 0 || a.constant === 1) return b;
    if (a.constant !== undefined && b.constant !== undefined) return this.constant(a.constant * b.constant);
    if (a.units) return this.scaled(a.units, b);
    if (b.units) return this.scaled(b.units, a);
    this.isLinear &&= a.constant !== undefined || b.constant !== undefined;
    return this.named(`(* ${a.text} ${b.text})`);
  }

  max(options: readonly { present: Bool; value: Integer }[]): Integer {
    const live = options.filter(({ present }) => present !== FALSE);
    const first = live[0]?.value ?? this.constant(0);
    if (live.every(({ value }) => value.text === first.text)) return first;
    const { circuit } = this;
    const max = this.fresh();
    for (const { present, value } of live) circuit.assert(-present, this.atLeast(max, value));
    const attained = live.map(({ present, value }) => circuit.and(present, this.atLeast(value, max)));
    circuit.assert(-circuit.any(live.map(({ present }) => present)), ...attained);
    return max;
  }

  atLeast(a: Integer, b: Integer): Bool {
    if (a.text === b.text) return TRUE;
    if (a.constant !== undefined && b.constant !== undefined) return a.constant >= b.constant ? TRUE : FALSE;
    if (a.units && b.constant !== undefined) {
      return b.constant <= a.units.min ? TRUE : (a.units.guards[b.constant - a.units.min - 1] ?? FALSE);
    }
    const text = `(>= ${a.text} ${b.text})`;
    if (!this.atoms.has(text)) {
      const atom = this.circuit.unknown();
      this.atoms.set(text, atom);
      this.declared.add(atom);
      this.lines.push(`(define-fun b${atom} () Bool ${text})`);
    }
    return this.atoms.get(text)!;
  }

  greater(a: Integer, b: Integer): Bool {
    return b.constant === undefined ? -this.atLeast(b, a) : this.atLeast(a, this.constant(b.constant + 1));
  }

  /** The Boolean variables and atoms that occur in clauses, with the guards of coefficients. */
  get booleans(): string[] {
    return [...this.declared].map((variable) => `b${variable}`);
  }

  private scaled({ min, guards }: NonNullable<Integer["units"]>, b: Integer): Integer {
    const copies = guards.map((guard) => this.named(`(ite ${this.literal(guard)} ${b.text} 0)`));
    return copies.reduce((sum, copy) => this.plus(sum, copy), this.times(this.constant(min), b));
  }

  private fresh(): Integer {
    const text = `n${this.count++}`;
    this.lines.push(`(declare-const ${text} Int)`);
    return { text };
  }

  private named(definition: string): Integer {
    if (!this.names.has(definition)) {
      const text = `n${this.count++}`;
      this.lines.push(`(define-fun ${text} () Int ${definition})`);
      this.names.set(definition, { text });
    }
    return this.names.get(definition)!;
  }

  private literal(literal: Bool): string {
    const variable = Math.abs(literal);
    if (!this.declared.has(variable)) {
      this.declared.add(variable);
      this.lines.push(`(declare-const b${variable} Bool)`);
    }
    return literal > 0 ? `b${variable}` : `(not b${variable})`;
  }
}

function parseModel(output: string, expected: number): Model {
  const entries = [...output.matchAll(/\(\s*([bn]\d+)\s+(true|false|\d+|\(\s*-\s*\d+\s*\))\s*\)/g)];
  if (entries.length !== expected) throw new Error("the SMT solver gave an incomplete model");
  const values = new Map(entries.map(([, name, value]) => [name!, value!.replace(/[()\s]/g, "")]));
  const holds = (literal: Bool): boolean =>
    (Math.abs(literal) === TRUE || values.get(`b${Math.abs(literal)}`) === "true") === literal > 0;
  const value = (n: Num): bigint => {
    const { text, constant, units } = n as Integer;
    return BigInt(constant ?? (units ? units.min + units.guards.filter(holds).length : values.get(text)!));
  };
  return { holds, value };
}

/** Integer arithmetic for any SMT-LIB solver, with weights of any size. Only the clock limits a query. */
export function smtLogic(solver: ScriptRunner, budget: Budget): Logic {
  const script = new Script(budget);
  return {
    circuit: script.circuit,
    numbers: script,
    ranks: script,
    isUnbounded: true,
    solve: async (_, assumptions = []) => {
      if (assumptions.includes(FALSE)) return "unsatisfiable";
      for (const literal of assumptions) script.circuit.assert(literal);
      script.takeClauses();
      const names = [...script.queried, ...script.booleans];
      const header = ["(set-option :produce-models true)", `(set-logic ${script.isLinear ? "QF_LIA" : "QF_NIA"})`];
      const footer = ["(check-sat)", names.length > 0 ? `(get-value (${names.join(" ")}))` : ""];
      const output = await solver([...header, script.lines.join("\n"), ...footer, ""].join("\n"), budget.remaining);
      if (output === undefined) return "unknown";
      // An error before the answer means that part of the script was skipped. After "unsat", the lack of a model is one.
      const answer = output.trimStart().split("\n", 1)[0]!.trim();
      if (answer === "sat") return parseModel(output, names.length);
      if (answer === "unsat") return "unsatisfiable";
      if (answer === "unknown" || answer === "timeout") return "unknown";
      throw new Error(`the SMT solver answered ${JSON.stringify(answer.slice(0, 200))}`);
    },
    isInCore: () => true,
    dispose: () => {},
  };
}
