import type { InductiveLemmas, LemmaCase, LinearSum, ListEntry, NormEntry, Quantity } from "@noether/checker/plain";
import { app, argumentsOf, type FunctionSymbol, variable } from "@noether/checker/terms";
import type { Block, Formula, Row } from "../../../model.ts";
import type { Context } from "../../context.ts";
import { joined, math, paragraph, rows, symbol, term } from "../../phrases.ts";

const size = (of: Formula, norm: number): Formula => math`|${of}|${{ kind: "subscript", text: `${norm + 1}` }}`;

function quantity(q: Quantity): Formula {
  if (q.kind === "size") return size(term(q.term), q.norm);
  return q.kind === "equal" ? math`[${term(q.term)} = ${term(q.other)}]` : math`#(${term(q.other)}, ${term(q.term)})`;
}

/** The parts of the sum that have this sign, without it. */
function side({ constant, summands }: LinearSum, sign: bigint): Formula[] {
  const parts = summands.flatMap(({ factor, quantity: q }) => {
    const times = sign * factor;
    return times > 0n ? [[...(times === 1n ? [] : [`${times}·`]), ...quantity(q)]] : [];
  });
  return sign * constant > 0n ? [...parts, [`${sign * constant}`]] : parts;
}

const total = (parts: readonly Formula[]): Formula => (parts.length > 0 ? joined(parts, " + ") : ["0"]);
const difference = (sum: LinearSum): Formula => joined([total(side(sum, 1n)), ...side(sum, -1n)], " − ");

function fact(sum: LinearSum): Formula {
  const [greater, smaller] = [side(sum, 1n), side(sum, -1n)];
  if (greater.length === 0 && sum.constant === 0n) return math`${total(smaller)} = 0`;
  return math`${total(greater)} ≥ ${total(smaller)}`;
}

function shapeOf(f: FunctionSymbol): { readonly whole: Formula; part(i: number): Formula } {
  const args = argumentsOf(f).map((i) => variable(`x${i}`, f.signature));
  return { whole: term(app(f, args)), part: (i) => (args[i - 1] ? term(args[i - 1]!) : ["?"]) };
}

function normRow({ symbol: f, weight, arguments: counted }: NormEntry, norm: number): Row {
  const { whole, part } = shapeOf(f);
  const parts = [...counted.map((i) => size(part(i), norm)), ...(weight > 0 ? [[`${weight}`]] : [])];
  return { left: size(whole, norm), sign: "=", right: total(parts) };
}

function listRow({ symbol: f, head, tail }: ListEntry): Row {
  const [{ whole, part }, y] = [shapeOf(f), term(variable("y", f.signature))];
  return { left: math`#(${y}, ${whole})`, sign: "=", right: math`[${part(head)} = ${y}] + #(${y}, ${part(tail)})` };
}

function caseRow({ call, result, facts }: LemmaCase): Row {
  const note = facts.flatMap((sum, i) => [i === 0 ? "with " : ", ", fact(sum)]);
  return { left: term(call), sign: "→*", right: term(result), note: note.length > 0 ? note : undefined };
}

export function lemmaBlocks({ norms, lists, lemmas, unfolded, ranks }: InductiveLemmas, context: Context): Block[] {
  const definitions = [
    ...norms.flatMap((entries, i) => entries.map((entry) => normRow(entry, i))),
    ...lists.map(listRow),
  ];
  const counting = lists.length > 0 ? " A bracket is 1 if its equation holds, and else 0." : "";
  const ranking = ranks.map(({ pair, rank }): Row => {
    const parts = joined(rank.map(difference), ", ");
    return {
      label: context.label(pair),
      left: term(pair.lhs),
      sign: "↦",
      right: rank.length === 1 ? parts : math`(${parts})`,
    };
  });
  return [
    ...(definitions.length > 0
      ? [paragraph`Measure terms as follows, and by 0 where their root is not listed.${counting}`, rows(definitions)]
      : []),
    ...lemmas.flatMap(({ symbol: f, cases }) => [
      paragraph`By induction on its evaluation, a call of ${symbol(f)} on normal forms has no other normal forms than these:`,
      rows(cases.map(caseRow)),
    ]),
    ...(unfolded.length > 0
      ? [paragraph`Calls of ${joined(unfolded.map(symbol), ", ")} are followed rule by rule.`]
      : []),
    paragraph`Each cycle has a pair with a rank:`,
    rows(ranking),
    paragraph`From one such pair of a chain to the next, some part of the rank falls and was at least 0, and no earlier
      part rises. So no chain is infinite.`,
  ];
}
