import type { OpenProblem, Undecided } from "@noether/prover/api";
import { count, paragraph, rows, word } from "@noether/report/describe/phrases";
import type { Block, Document, Section } from "@noether/report/model";
import type { Search } from "./messages.ts";

/** A drawing with more edges shows nothing, and its layout takes seconds. */
const DRAWN_EDGES = 100;

export function reasonOf({ reason }: Undecided, search: Search): string {
  const { timeout, order, algebra, status, cpf } = search;
  if (reason === "timeout") return `No proof was found in ${timeout} s.`;
  if (reason === "memory") return "No proof was found before the memory ran out.";
  if (reason === "exhausted") {
    return `Every technique of this search${cpf ? ` that CPF ${cpf} can express` : ""} was tried, and none settles the problem.`;
  }
  const kind = `${algebra ? `${algebra} ` : ""}${order?.toUpperCase()}${status ? " with status" : ""}`;
  return `No such order exists: no ${kind} in the searched class orients all rules, whatever its weights.`;
}

/** The prover sends its rules as text. Only the HTML printer, which escapes a word, may be given these blocks. */
function lines(texts: readonly string[], isNumbered: boolean): Block {
  const label = (text: string, i: number): string | undefined =>
    isNumbered && text[0] !== "…" ? `(${i + 1})` : undefined;
  return rows(texts.map((text, i) => ({ label: label(text, i), left: [], sign: "", right: [word(text)] })));
}

function graph({ pairs, edges }: OpenProblem): Block[] {
  if (!edges) return [];
  if (edges.length > DRAWN_EDGES) return [paragraph`Their graph has ${edges.length} edges, too many to draw.`];
  const nodes = pairs.map((pair, i) => ({ label: `(${i + 1})`, detail: [word(pair)] }));
  return [
    paragraph`An arrow shows which pair may follow which in a chain:`,
    { kind: "graph", graph: { nodes, edges } },
  ];
}

/** "a (x)", "b", "a (y)" become "a: x, y" and "b". */
function byTechnique(tried: readonly string[]): string[] {
  const variants = new Map<string, string[]>();
  for (const attempt of tried) {
    const [, name = attempt, variant] = /^(\S+) \((.*)\)$/.exec(attempt) ?? [];
    variants.set(name, [...(variants.get(name) ?? []), ...(variant ? [variant] : [])]);
  }
  const plain = [...variants].filter(([, list]) => list.length === 0).map(([name]) => name);
  const varied = [...variants]
    .filter(([, list]) => list.length > 0)
    .map(([name, list]) => `${name}: ${list.join(", ")}`);
  return [...(plain.length > 0 ? [plain.join(", ")] : []), ...varied];
}

function section(open: OpenProblem, i: number): Section {
  const { pairs, rules, tried } = open;
  const blocks = [
    ...(pairs.length > 0 ? [paragraph`These dependency pairs are left:`, lines(pairs, true), ...graph(open)] : []),
    ...(rules.length > 0
      ? [paragraph`${pairs.length > 0 ? "Their rules are" : "These rules are left:"}`, lines(rules, false)]
      : []),
    tried.length > 0 ? paragraph`Tried on them without success:` : paragraph`The search did not get to them.`,
    ...(tried.length > 0
      ? [{ kind: "formulas" as const, formulas: byTechnique(tried).map((line) => [word(line)]) }]
      : []),
  ];
  return {
    number: i + 1,
    title: `Open ${pairs.length > 0 ? "pairs" : "rules"}`,
    status: "checked",
    blocks,
    branches: [],
  };
}

/** What is left of a problem, with a section for each subproblem. */
export function describeOpen({ open }: Undecided): Document {
  return {
    title: "What is left",
    notation: { words: false, infix: false, variables: new Set() },
    opening:
      open.length > 0
        ? [paragraph`The search leaves ${count(open.length, "subproblem")} open.`]
        : [paragraph`The search was cut off before it could tell what is left.`],
    sections: open.map(section),
  };
}
