import { type Budget, OutOfBudget } from "../budget.ts";
import { IntList } from "./int-list.ts";

/** A literal: a variable number, negative for its negation. */
export type Bool = number;
export const TRUE: Bool = 1;
export const FALSE: Bool = -1;

/** The clauses that must hold if the variable is true (`positive`), or if it is false. */
export type Definition = (positive: boolean) => Bool[][];

const INLINE_WIDTH = 3;

/** What is kept for each variable, side by side in one list. */
const FIELDS = 2;
/** Where the inputs of a conjunction start, the complement of the number of a definition, or 0 for an unknown. */
const CONTENT = 0;
/** 1 if needed as true, 2 if needed as false. */
const NEEDED = 1;

/**
 * A Boolean circuit with shared gates. Only what an assertion needs becomes clauses, and only in the direction that it
 * needs (Plaisted and Greenbaum). So a defined literal that is true in a model holds, and one that is false may hold too.
 */
export class Circuit {
  /** The clauses so far, each ended by 0. */
  readonly clauses = new IntList();
  private readonly nodes = new IntList();
  /** For each conjunction, the number of its inputs and then these. */
  private readonly inputs = new IntList();
  private readonly definitions: Definition[] = [];
  /** The conjunctions by a hash of their inputs. One that collides takes the slot, which only costs sharing. */
  private gates = new Int32Array(256);
  private readonly open = new IntList();
  /** Where the clause that is being written starts, and whether it holds already. */
  private start = 0;
  private isSatisfied = false;
  private size = 0;

  constructor(
    private readonly budget: Budget,
    private readonly maxSize: number,
  ) {
    this.inputs.push(0);
    while (this.variables < TRUE) this.unknown();
  }

  /** The largest variable. */
  get variables(): number {
    return this.nodes.length / FIELDS - 1;
  }

  unknown(): Bool {
    return this.node(0);
  }

  define(definition: Definition): Bool {
    return this.node(-this.definitions.push(definition));
  }

  and(...inputs: Bool[]): Bool {
    return this.conjunction(inputs, 1);
  }

  or(...inputs: Bool[]): Bool {
    return -this.conjunction(inputs, -1);
  }

  implies(a: Bool, b: Bool): Bool {
    return a === FALSE || b === TRUE ? TRUE : -this.conjunction([a, -b], 1);
  }

  any(inputs: readonly Bool[]): Bool {
    return -this.conjunction(inputs, -1);
  }

  all(inputs: readonly Bool[]): Bool {
    return this.conjunction(inputs, 1);
  }

  atMostOne(inputs: readonly Bool[]): Bool {
    return this.all(inputs.flatMap((a, i) => inputs.slice(0, i).map((b) => this.or(-a, -b))));
  }

  /** Asserts that one of the literals holds. */
  assert(...literals: Bool[]): void {
    this.assertAny(literals);
  }

  assertAny(literals: readonly Bool[]): void {
    this.writeAll(literals);
    this.endClause(0);
    this.flush();
  }

  /** Makes the literal mean what it should wherever it is true, without asserting it. */
  activate(literal: Bool): void {
    this.need(literal);
    this.flush();
  }

  /** The conjunction of the literals, each multiplied by the sign. */
  private conjunction(literals: readonly Bool[], sign: number): Bool {
    const { inputs } = this;
    inputs.reserve(literals.length + 1);
    const { items, length: start } = inputs;
    let end = start + 1;
    for (let i = 0; i < literals.length; i++) {
      const input = sign * literals[i]!;
      if (input === FALSE) return FALSE;
      if (input !== TRUE) items[end++] = input;
    }
    const count = end - start - 1;
    if (count <= 1) return count === 0 ? TRUE : items[start + 1]!;
    items[start] = count;

    const slot = this.slotOf(start);
    const known = this.gates[slot]!;
    if (known !== 0) {
      const distance = this.nodes.items[FIELDS * known + CONTENT]! - start;
      let at = start;
      while (at < end && items[at] === items[at + distance]) at++;
      if (at === end) return known;
    }
    inputs.length = end;
    const gate = this.node(start);
    this.gates[slot] = gate;
    if (2 * gate > this.gates.length) this.rehash();
    return gate;
  }

  private slotOf(start: number): number {
    const { items } = this.inputs;
    let hash = 0;
    for (let at = start + items[start]!; at > start; at--) hash = Math.imul(hash + items[at]!, 0x2545f491) >> 4;
    return hash & (this.gates.length - 1);
  }

  private rehash(): void {
    const old = this.gates;
    this.gates = new Int32Array(8 * old.length);
    for (let slot = 0; slot < old.length; slot++) {
      const gate = old[slot]!;
      if (gate !== 0) this.gates[this.slotOf(this.nodes.items[FIELDS * gate + CONTENT]!)] = gate;
    }
  }

  private node(content: number): Bool {
    const { nodes } = this;
    this.grow();
    nodes.push(content);
    nodes.push(0);
    return (nodes.length >> 1) - 1;
  }

  private grow(): void {
    if ((++this.size & 0xfff) !== 0) return;
    if (this.size > this.maxSize) throw new OutOfBudget();
    this.budget.check();
  }

  private need(literal: Bool): void {
    const { items } = this.nodes;
    const at = FIELDS * (literal > 0 ? literal : -literal);
    const direction = literal > 0 ? 1 : 2;
    if (items[at + CONTENT] === 0 || items[at + NEEDED]! & direction) return;
    items[at + NEEDED]! |= direction;
    this.open.push(literal);
  }

  private write(literal: Bool): void {
    if (literal === TRUE) this.isSatisfied = true;
    else if (literal !== FALSE) this.clauses.push(literal);
  }

  private writeAll(literals: readonly Bool[]): void {
    for (let i = 0; i < literals.length; i++) this.write(literals[i]!);
  }

  /** The clause is part of the definition of this literal, or of none for 0. */
  private endClause(defined: Bool): void {
    const { clauses } = this;
    if (this.isSatisfied) {
      this.isSatisfied = false;
      clauses.length = this.start;
      return;
    }
    for (let at = this.start; at < clauses.length; at++) this.need(clauses.items[at]!);
    if (defined !== 0) clauses.push(-defined);
    clauses.push(0);
    this.start = clauses.length;
    this.grow();
  }

  private flush(): void {
    const { open } = this;
    while (open.length > 0) {
      const literal = open.items[--open.length]!;
      const content = this.nodes.items[FIELDS * (literal > 0 ? literal : -literal) + CONTENT]!;
      if (content < 0) {
        const clauses = this.definitions[~content]!(literal > 0);
        for (let i = 0; i < clauses.length; i++) {
          this.writeAll(clauses[i]!);
          this.endClause(literal);
        }
      } else if (literal < 0) {
        this.writeNegated(content);
        this.endClause(literal);
      } else {
        for (let i = 1; i <= this.inputs.items[content]!; i++) {
          this.writeDisjuncts(this.inputs.items[content + i]!);
          this.endClause(literal);
        }
      }
    }
  }

  private writeNegated(start: number): void {
    const { items } = this.inputs;
    for (let i = 1; i <= items[start]!; i++) this.clauses.push(-items[start + i]!);
  }

  /** A short disjunction is written into the clause that uses it, which saves its variable. */
  private writeDisjuncts(literal: Bool): void {
    const content = literal < 0 ? this.nodes.items[FIELDS * -literal + CONTENT]! : 0;
    if (content > 0 && this.inputs.items[content]! <= INLINE_WIDTH) this.writeNegated(content);
    else this.clauses.push(literal);
  }
}

/** Calls `visit` with each clause from an offset on. */
export function forEachClause({ clauses }: Circuit, from: number, visit: (clause: Bool[]) => void): void {
  let clause: Bool[] = [];
  for (let at = from; at < clauses.length; at++) {
    const literal = clauses.items[at]!;
    if (literal !== 0) clause.push(literal);
    else {
      visit(clause);
      clause = [];
    }
  }
}
