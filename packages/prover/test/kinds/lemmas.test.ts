import { encodeProblem } from "@noether/checker";
import { app, Signature, sidesOf, symbolsOf } from "@noether/checker/terms";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeCertificate } from "../../../checker/src/document/decode.ts";
import { EFFORT, randomStream, rulesOver, SEED, SMALL } from "../../../checker/test/support/arbitraries.ts";
import { findsLoop, instance, matcher, stepsFrom } from "../../../checker/test/support/rewriting.ts";
import { toPairs } from "../../src/kinds/plain/branches.ts";
import { repeat, sequence } from "../../src/strategy/combinators.ts";
import { LEMMAS } from "../../src/strategy/portfolio.ts";
import { eventually, problemOf, run } from "../support.ts";

const GT = "gt(0,y) -> false  gt(s(x),0) -> true  gt(s(x),s(y)) -> gt(x,y)";
const EQ = "eq(0,0) -> true  eq(0,s(y)) -> false  eq(s(x),0) -> false  eq(s(x),s(y)) -> eq(x,y)";
const MINUS = `m(x,y) -> i(gt(x,y),x,y)  i(true,x,y) -> s(m(p(x),y))  i(false,x,y) -> 0  p(s(x)) -> x  ${GT}`;
const DELETE = `del(x,nil) -> nil  del(x,c(y,ys)) -> d(eq(x,y),x,y,ys)  d(true,x,y,ys) -> ys  d(false,x,y,ys) -> c(y,del(x,ys))  ${EQ}`;
const LEAST = `min(x,nil) -> x  min(x,c(y,ys)) -> k(gt(x,y),x,y,ys)  k(true,x,y,ys) -> min(y,ys)  k(false,x,y,ys) -> min(x,ys)  ${GT}`;

const PROGRAMS = {
  "Euclid's algorithm": `main(x,y) -> j(gt(y,x),x,y)  j(true,x,y) -> main(y,x)  j(false,x,s(y)) -> main(m(x,s(y)),s(y))  ${MINUS}`,
  "selection sort": `main(c(x,xs)) -> c(min(x,xs),main(del(min(x,xs),c(x,xs))))  ${LEAST}  ${DELETE}`,
  "rewriting to a fixed point": `main(c(x,xs)) -> main(once(c(x,xs)))  once(c(a,xs)) -> c(b,xs)  once(nil) -> fail
    once(c(b,xs)) -> keep(once(xs))  keep(fail) -> fail  keep(c(x,xs)) -> c(b,c(x,xs))`,
};
const STRATEGY = sequence(toPairs, repeat(...LEMMAS));

test.each(Object.entries(PROGRAMS))("lemmas prove %s", async (_, rules) =>
  expect(await run(problemOf(rules, true), STRATEGY)).toMatchObject({
    answer: "YES",
    steps: expect.arrayContaining(["inductive-lemmas"]),
  }),
);

test("lemmas are not tried for a proof in CPF, or where rewriting is not innermost", async () => {
  const { answer, log } = await run(problemOf(PROGRAMS["Euclid's algorithm"], true), STRATEGY, { cpf: 3 });
  expect([answer, log.filter((line) => line.includes("lemmas"))]).toEqual(["MAYBE", []]);
  const toyama = "f(a,b,x) -> f(x,x,x)  g(x,y) -> x  g(x,y) -> y";
  expect(await run(problemOf(toyama), STRATEGY)).toMatchObject({ answer: "MAYBE" });
});

/** One variable or constant of a right side becomes another, or one successor comes or goes. */
function mutated(text, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const rules = text.split(/\s{2,}/).map((rule) => rule.split(" -> "));
  const rule = pick(rules);
  const leaves = (side) => [...side.matchAll(/\b\w+\b(?!\()/g)];
  const { 0: leaf, index } = pick(leaves(rule[1]));
  const image = pick([pick(leaves(rule[0]))[0], `s(${leaf})`, { true: "false", false: "true" }[leaf] ?? "0"]);
  rule[1] = rule[1].slice(0, index) + image + rule[1].slice(index + leaf.length);
  return rules.map((sides) => sides.join(" -> ")).join("  ");
}

/** The normal form by the plain definition, or nothing after very many steps. The programs are deterministic. */
function normalForm(start, rules) {
  const q = rules.map(({ lhs }) => lhs);
  for (let [t, steps] = [start, 0]; steps < 400 && t.size < 400; steps++) {
    const [next] = stepsFrom(t, rules, q);
    if (!next) return t;
    t = next.result;
  }
}

function sumAt({ constant, summands }, theta, { norms, lists }) {
  const size = (t, norm) => {
    const entry = norm.find(({ symbol }) => symbol === t.symbol);
    return entry ? entry.arguments.reduce((sum, i) => sum + size(t.args[i - 1], norm), entry.weight) : 0;
  };
  const count = (t, x) => {
    const cell = lists.find(({ symbol }) => symbol === t.symbol);
    return cell ? Number(t.args[cell.head - 1] === x) + count(t.args[cell.tail - 1], x) : 0;
  };
  return summands.reduce((sum, { factor, quantity: { kind, norm, term, other } }) => {
    const [t, x] = [instance(term, theta), other && instance(other, theta)];
    return (
      sum + Number(factor) * (kind === "size" ? size(t, norms[norm]) : kind === "count" ? count(t, x) : Number(t === x))
    );
  }, Number(constant));
}

const lemmaSteps = (proof) =>
  proof.step === "inductive-lemmas"
    ? [proof]
    : [proof, ...(proof.components ?? [])].flatMap((part) => (part.proof ? lemmaSteps(part.proof) : []));

test("where a damaged program is still proved, it halts on small input, and its lemmas hold there", async () => {
  const random = randomStream(SEED);
  const answers = [];
  for (let round = 0; round < 18 * EFFORT; round++) {
    const text = mutated(Object.values(PROGRAMS)[round % 3], random);
    const { answer, certificate } = await run(problemOf(text, true), STRATEGY);
    answers.push(answer);
    if (answer !== "YES") continue;
    const signature = new Signature();
    const { problem, proof } = decodeCertificate(certificate, signature);
    const make = (name, ...args) => app(signature.symbol(name, args.length), args);
    const atoms = [make("0"), make("s", make("0")), make("s", make("s", make("0"))), make("a"), make("b"), make("nil")];
    const value = (depth) =>
      depth > 0 && random() < 0.5 ? make("c", value(0), value(depth - 1)) : atoms[Math.floor(random() ** 2 * 6)];
    const calls = (f) =>
      Array.from({ length: 12 }, () =>
        app(
          f,
          Array.from({ length: f.arity }, () => value(3)),
        ),
      );
    const main = [...symbolsOf(sidesOf(problem.rules))].find((f) => f.name === "main");
    for (const call of calls(main)) expect(normalForm(call, problem.rules), text).toBeDefined();
    for (const step of lemmaSteps(proof)) {
      for (const { symbol, cases } of step.lemmas) {
        for (const call of calls(symbol)) {
          const result = normalForm(call, problem.rules);
          const holds = (entry, _i, _all, theta = new Map()) =>
            matcher(entry.call, call, theta) &&
            matcher(entry.result, result, theta) &&
            entry.facts.every((fact) => sumAt(fact, theta, step) >= 0);
          expect(cases.some(holds), text).toBe(true);
        }
      }
    }
  }
  expect(new Set(answers)).toEqual(new Set(["YES", "MAYBE"]));
}, 600_000);

test("no random system that lemmas alone prove has an innermost loop", async () => {
  const alone = sequence({ kind: "dependency-pairs" }, repeat(...LEMMAS));
  const loops = sequence({ kind: "loop", unfolding: "both", work: 10 });
  const answers = new Set();
  await eventually(60, fc.array(rulesOver(SMALL, 2), { minLength: 1, maxLength: 4 }), async (rules) => {
    const problem = { rules, strategy: "innermost" };
    const { answer } = await run(encodeProblem(problem), alone);
    answers.add(answer);
    if (answer !== "YES") return;
    expect([findsLoop(problem), (await run(encodeProblem(problem), loops)).answer]).toEqual([false, "MAYBE"]);
  });
  expect(answers).toEqual(new Set(["YES", "MAYBE"]));
}, 600_000);
