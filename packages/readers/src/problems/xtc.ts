import { type Problem, requireWithin } from "@noether/checker";
import { TagReader } from "../xml/tag-reader.ts";
import { trimmed } from "../xml/text.ts";
import { ProblemBuilder } from "./builder.ts";
import { loadSaxes } from "./load-saxes.cjs";
import { quote, type Source } from "./source.ts";
import { declare, type Element } from "./xtc-declarations.ts";

const TERM = ["funapp", "var"];

/** What each element may contain. Those that are not listed contain text. */
const CHILDREN = new Map([
  ["", ["problem"]],
  ["problem", ["trs", "strategy", "startterm", "status", "metainformation"]],
  ["trs", ["rules", "signature", "higherOrderSignature", "comment", "conditiontype"]],
  ["rules", ["rule", "relrules"]],
  ["relrules", ["rule"]],
  ["rule", ["lhs", "rhs", "conditions"]],
  ["conditions", ["condition"]],
  ["condition", ["lhs", "rhs"]],
  ["lhs", TERM],
  ["rhs", TERM],
  ["arg", TERM],
  ["funapp", ["name", "arg"]],
  ["signature", ["funcsym"]],
  ["funcsym", ["name", "arity", "theory", "replacementmap"]],
  ["replacementmap", ["entry"]],
  ["higherOrderSignature", ["variableTypeInfo", "functionSymbolTypeInfo"]],
  ["variableTypeInfo", ["varDeclaration"]],
  ["varDeclaration", ["var", "type"]],
  ["functionSymbolTypeInfo", ["funcDeclaration"]],
  ["funcDeclaration", ["name", "typeDeclaration"]],
  ["typeDeclaration", ["type"]],
  ["type", ["basic", "arrow"]],
  ["arrow", ["type"]],
  ["startterm", ["full"]],
]);

/** The children that an element has exactly once. */
const SINGLE = new Map([
  ["problem", ["trs"]],
  ["trs", ["rules"]],
  ["rule", ["lhs", "rhs"]],
  ["condition", ["lhs", "rhs"]],
  ["varDeclaration", ["var", "type"]],
  ["funcDeclaration", ["name", "typeDeclaration"]],
  ["funapp", ["name"]],
  ["funcsym", ["name", "arity"]],
]);

const IGNORED = new Set(["status", "metainformation", "comment"]);

/** The elements that ask another question. */
const FEATURES = new Map([
  ["typeLevelRule", "rewriting of types"],
  ["lambda", "higher-order rewriting"],
  ["application", "higher-order rewriting"],
  ["constructor-based", "a startterm other than full"],
  ["automaton", "a startterm other than full"],
]);

/** Reads the XML format of the Termination Problem Database. Entities other than XML's own are never expanded. */
export function readXtc(source: Source): Problem {
  const builder = new ProblemBuilder(source);
  const offset = source.at;
  const open: Element[] = [{ tag: "", at: offset, text: "", terms: [], single: {}, parts: [] }];
  let ignoring = 0;
  let nesting = 0;

  const enter = (tag: string, type: unknown): void => {
    source.at = source.text.lastIndexOf("<", offset + tags.offset - 1);
    if (ignoring > 0) {
      requireWithin("depth", ++ignoring);
      return;
    }
    const parent = open.at(-1)!;
    if (FEATURES.has(tag)) source.unsupported(`${FEATURES.get(tag)} (<${tag}>)`);
    if (tag === "certificationProblem") source.fail("this is a CPF certificate, not a problem");
    if (!CHILDREN.get(parent.tag)?.includes(tag)) {
      source.fail(`the element ${quote(tag)} cannot stand ${parent.tag ? `in <${parent.tag}>` : "at the root of XTC"}`);
    }
    if (tag === "problem" && (type ?? "termination") !== "termination") {
      source.unsupported(`the problem type ${quote(`${type}`)}`);
    }
    if (tag === "funapp" || tag === "arrow") requireWithin("depth", ++nesting);
    if (IGNORED.has(tag)) ignoring = 1;
    else open.push({ tag, at: source.at, text: "", terms: [], single: {}, parts: [] });
  };

  const leave = (): void => {
    if (ignoring > 0) {
      ignoring--;
      return;
    }
    const element = open.pop()!;
    const { tag, at, terms, single } = element;
    const parent = open.at(-1)!;
    const children = CHILDREN.get(tag);
    element.text = children && !element.text.trim() ? "" : trimmed(element.text, !!children);
    if (children && element.text.trim()) source.fail(`<${tag}> cannot contain the text ${quote(element.text)}`, at);
    if (children === TERM && terms.length !== 1) source.fail(`<${tag}> must contain exactly one term`, at);
    for (const child of SINGLE.get(tag) ?? []) if (!single[child]) source.fail(`<${tag}> has no <${child}>`, at);
    if (SINGLE.get(parent.tag)?.includes(tag)) {
      if (parent.single[tag]) source.fail(`<${parent.tag}> has a second <${tag}>`, at);
      parent.single[tag] = element;
    } else if (!/^(var|arg|funapp|rule)$/.test(tag)) parent.parts.push(element);
    if (tag === "funapp" || tag === "arrow") nesting--;
    if (tag === "var") parent.terms.push(builder.variable(element.text));
    else if (tag === "arg") parent.terms.push(terms[0]!);
    else if (tag === "funapp") parent.terms.push(builder.apply({ name: single.name!.text, at, args: terms }));
    declare(source, builder, element, parent.tag);
  };

  const addText = (text: string): void => {
    if (ignoring === 0) open.at(-1)!.text += text;
  };
  let isRead = false;
  const tags = new TagReader(new (loadSaxes().SaxesParser)(), {
    open: (tag, _, attributes) => enter(tag, attributes?.type),
    close: leave,
    text: addText,
    malformed: (cause) =>
      source.fail(`malformed XML: ${cause.slice(0, 100)}`, isRead ? source.text.length : offset + tags.offset),
  });
  tags.write(source.text.slice(offset));
  isRead = true;
  tags.close();
  return builder.build();
}
