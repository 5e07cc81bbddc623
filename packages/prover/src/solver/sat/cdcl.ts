import type { Budget } from "../../budget.ts";
import type { Bool, Circuit } from "../circuit.ts";
import { IntList, widened } from "../int-list.ts";
import { Activities } from "./activities.ts";
import { LITERALS, Propagator } from "./propagator.ts";
import type { SatSolver, Status } from "./solver.ts";

const RESTART_INTERVAL = 100;

const literalOf = (literal: Bool): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/**
 * Conflict-driven clause learning for short searches: it forgets no clause and simplifies none. Most queries are large and
 * easy, and it has answered them before CaDiCaL has compiled, or has taken in the clauses.
 */
export class Cdcl implements SatSolver {
  conflicts = 0;
  private readonly state = new Propagator();
  private readonly order = new Activities();
  /** By variable: 1 if it was last true, and a mark for the pass that is running. */
  private phases = new Int32Array(0);
  private marks = new Int32Array(0);
  private mark = 0;
  /** The length of the trail at the start of each level. */
  private readonly starts = new IntList();
  private readonly learnt = new IntList();
  private readonly analysed = new IntList();
  private taken = 0;
  private isContradictory = false;
  private readonly core = new Set<number>();

  constructor(
    private readonly circuit: Circuit,
    private readonly budget: Budget,
  ) {}

  solve(conflicts: number, assumed: readonly Bool[]): Status {
    const { state } = this;
    this.core.clear();
    this.backtrack(0);
    this.takeClauses();
    const assumptions = assumed.map(literalOf);
    const limit = this.conflicts + conflicts;
    while (!this.isContradictory) {
      const conflict = state.propagate();
      if (conflict !== 0) {
        if (state.level === 0) break;
        this.learn(conflict);
        if (++this.conflicts >= limit || (this.conflicts % 16 === 0 && this.budget.isSpent)) return "unknown";
        if (this.conflicts % RESTART_INTERVAL === 0) this.backtrack(0);
      } else if (state.level < assumptions.length) {
        const literal = assumptions[state.level]!;
        if (state.values[literal] === -1) return this.refute(literal);
        this.decide(literal);
      } else {
        const variable = this.order.pick(state.values);
        if (variable === 0) return "satisfiable";
        this.decide(2 * variable + 1 - this.phases[variable]!);
      }
    }
    this.isContradictory = true;
    return "unsatisfiable";
  }

  value(variable: number): boolean {
    return this.state.values[2 * variable] === 1;
  }

  failed(assumption: Bool): boolean {
    return this.core.has(literalOf(assumption));
  }

  dispose(): void {}

  private takeClauses(): void {
    const { circuit, state, order } = this;
    const { items, length } = circuit.clauses;
    if (circuit.variables >= this.marks.length) {
      const room = circuit.variables + 1 + (this.marks.length >> 1);
      state.widen(room);
      order.widen(room);
      this.phases = widened(this.phases, room);
      this.marks = widened(this.marks, room);
    }
    // A clause of two literals takes five cells for three.
    state.arena.reserve(2 * (length - this.taken) + LITERALS);
    while (this.taken < length) this.takeClause(items);
  }

  /** Leaves out what is false or repeated, and the whole clause if it is true. */
  private takeClause(items: Int32Array): void {
    const { state, order, marks } = this;
    const { values } = state;
    const { items: arena, length: clause } = state.arena;
    const mark = ++this.mark;
    let length = 0;
    let isTrue = false;
    let at = this.taken;
    for (let given = items[at]!; given !== 0; given = items[++at]!) {
      const variable = given > 0 ? given : -given;
      const literal = given > 0 ? 2 * given : 1 - 2 * given;
      const signed = given > 0 ? mark : -mark;
      if (order.ranks[variable] === 0) order.add(variable);
      if (values[literal] === 1 || marks[variable] === -signed) isTrue = true;
      else if (values[literal] === 0 && marks[variable] !== signed) {
        marks[variable] = signed;
        arena[clause + LITERALS + length++] = literal;
      }
    }
    this.taken = at + 1;
    if (isTrue) return;
    if (length > 1) state.attach(length);
    else if (length === 1) state.assign(arena[clause + LITERALS]!, 0);
    else this.isContradictory = true;
  }

  private decide(literal: number): void {
    const { state } = this;
    this.starts.push(state.assigned);
    state.level++;
    if (state.values[literal] === 0) state.assign(literal, 0);
  }

  private backtrack(level: number): void {
    const { state, phases, order, starts } = this;
    if (state.level <= level) return;
    const { values, trail } = state;
    const start = starts.items[level]!;
    for (let at = start; at < state.assigned; at++) {
      const literal = trail[at]!;
      values[literal] = 0;
      values[literal ^ 1] = 0;
      phases[literal >> 1] = 1 - (literal & 1);
      order.release(literal >> 1);
    }
    state.assigned = start;
    state.propagated = start;
    state.level = level;
    starts.length = level;
  }

  /** Resolves up to the first unique implication point, and returns its negation. The other literals go to `learnt`. */
  private analyse(conflict: number): number {
    const { state, marks, learnt, analysed } = this;
    const { levels, reasons, trail } = state;
    const { items } = state.arena;
    const mark = ++this.mark;
    learnt.length = 0;
    analysed.length = 0;
    let open = 0;
    let next = state.assigned;
    for (let clause = conflict; ; clause = reasons[trail[next]! >> 1]!) {
      for (let at = clause + LITERALS, end = at + items[clause]!; at < end; at++) {
        const variable = items[at]! >> 1;
        if (marks[variable] === mark || levels[variable] === 0) continue;
        marks[variable] = mark;
        analysed.push(variable);
        if (levels[variable] === state.level) open++;
        else learnt.push(items[at]!);
      }
      do next--;
      while (marks[trail[next]! >> 1] !== mark);
      if (--open === 0) return trail[next]! ^ 1;
    }
  }

  /** Whether the marked variables imply this one (Sörensson and Biere). It marks what it finds out. */
  private isImplied(variable: number, depth: number): boolean {
    const { marks, mark } = this;
    const { levels, reasons } = this.state;
    const { items } = this.state.arena;
    const clause = reasons[variable]!;
    if (clause === 0 || depth === 0) return false;
    for (let at = clause + LITERALS, end = at + items[clause]!; at < end; at++) {
      const other = items[at]! >> 1;
      if (other === variable || marks[other] === mark || levels[other] === 0) continue;
      const isImplied = marks[other] !== -mark && this.isImplied(other, depth - 1);
      marks[other] = isImplied ? mark : -mark;
      if (!isImplied) return false;
    }
    return true;
  }

  private learn(conflict: number): void {
    const { state, learnt } = this;
    const { levels } = state;
    const asserted = this.analyse(conflict);
    state.arena.reserve(LITERALS + 1 + learnt.length);
    const { items } = state.arena;
    const first = state.arena.length + LITERALS;
    items[first] = asserted;
    let length = 1;
    let level = 0;
    for (let i = 0; i < learnt.length; i++) {
      const literal = learnt.items[i]!;
      if (this.isImplied(literal >> 1, 30)) continue;
      items[first + length++] = literal;
      if (levels[literal >> 1]! <= level) continue;
      // The second watch is the literal that loses its value first.
      level = levels[literal >> 1]!;
      items[first + length - 1] = items[first + 1]!;
      items[first + 1] = literal;
    }
    this.order.bump(this.analysed);
    this.backtrack(level);
    state.assign(asserted, length > 1 ? state.attach(length) : 0);
  }

  /** Collects the assumptions that have made this one false. */
  private refute(assumption: number): Status {
    const { marks, core } = this;
    const { levels, reasons, trail, assigned } = this.state;
    const { items } = this.state.arena;
    const mark = ++this.mark;
    core.add(assumption);
    marks[assumption >> 1] = mark;
    for (let next = assigned - 1; next >= 0 && levels[trail[next]! >> 1] !== 0; next--) {
      const variable = trail[next]! >> 1;
      if (marks[variable] !== mark) continue;
      const clause = reasons[variable]!;
      if (clause === 0) core.add(trail[next]!);
      else for (let i = 0; i < items[clause]!; i++) marks[items[clause + LITERALS + i]! >> 1] = mark;
    }
    return "unsatisfiable";
  }
}
