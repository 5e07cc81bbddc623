import { expect, test } from "vitest";
import { BEYOND_CPF, CERTIFICATES } from "../../../checker/test/kinds/standard/certificates.ts";
import { maxPlus, yes } from "../../../checker/test/support/index.ts";
import { told } from "../support.ts";

test.each([
  ["right-ground", "Each has finitely many reducts"],
  ["tree-automaton", "R(q0) → q1"],
  ["level-mapping-multiset", "{(s(x), 0), (y, 0)} > {(y, 0), (x, 0)}"],
  ["innermost-removal", "only below the arguments F.1, c.1"],
  ["recurrence", "Call 0 a numeral"],
  ["inductive-lemmas", "gt(x, y) →* true"],
  ["inductive-lemmas-elements", "#(x, y) = 0"],
  ["alien-removal", "occur in no pair and in no other rule"],
  ["disjoint-union", "share no symbol"],
  ["gwpo-pair", "compares unmarked ones"],
  ["given-strategy", "terminates under the given strategy"],
  ["given-pairs-loop", "does not terminate as a dependency pair problem"],
])("%s", (name, phrase) => expect(told(CERTIFICATES[name] ?? BEYOND_CPF[name])).toContain(phrase));

test("a product that has no normal form is shown as it is written", () => {
  const order = maxPlus({ "f/1": "x1*max(0, x1 - 1) + x1 + 1" });
  expect(told(yes(["f(x) -> x"], { step: "rule-removal", order, proof: { step: "no-rules" } }))).toContain(
    "x·max(0, x",
  );
});
