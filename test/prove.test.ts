import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  COLLATZ,
  example,
  LOOPING,
  noether,
  noetherCheck,
  scratch,
  solver,
  TERMINATING,
  TOYAMA,
} from "./support/run.ts";

const firstLine = ({ stdout }) => stdout.split("\n")[0];

test("proves the division example, and prints the proof after the answer", () => {
  const { status, stdout, stderr } = noether([example("division.trs")]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/^YES\n.*minus\(x, 0\) → x/s);
});

test("reads standard input, exits with 0 for NO, and pipes into the checker", () => {
  const proved = noether(["prove", "-", "--format", "json"], { input: LOOPING });
  expect([proved.status, firstLine(proved)]).toEqual([0, "NO"]);
  expect(noetherCheck(["-"], { input: proved.stdout }).stdout).toMatch(/^CERTIFIED nontermination of 1 rule/);
});

test("--innermost changes the question", () => {
  expect(firstLine(noether(["-"], { input: TOYAMA }))).toBe("NO");
  expect(firstLine(noether(["--innermost", "-"], { input: TOYAMA }))).toBe("YES");
});

test("GWPO orients the division example, and WPO does not", () => {
  const path = scratch();
  const gwpo = noether([example("division.trs"), "--order=gwpo", "--algebra", "linear", "-o", path("proof.json")]);
  expect(gwpo.stdout).toBe("YES\n");
  expect(readFileSync(path("proof.json"), "utf8")).toContain('"gwpo"');
  expect(noetherCheck([path("proof.json"), "--problem", example("division.trs")]).status).toBe(0);

  const wpo = noether([example("division.trs"), "--order", "wpo", "-o", path("none.json")]);
  expect(wpo.status).toBe(0);
  expect(wpo.stdout).toMatch(/^MAYBE\nNo such order exists/);
  expect(existsSync(path("none.json"))).toBe(false);
});

test("--status orients what needs its arguments swapped", () => {
  const input = "(VAR x y)(RULES f(x, s(y)) -> f(g(x, x), y))";
  const { stdout } = noether(["-", "--order", "lpo", "--format", "json"], { input });
  expect(JSON.parse(stdout.replace("MAYBE", "")).reason).toBe("no-such-order");
  expect(firstLine(noether(["-", "--order", "lpo", "--status"], { input }))).toBe("YES");
});

test("a MAYBE says that time ran out", () => {
  const { status, stdout } = noether(["-", "--timeout", "0.5"], { input: COLLATZ });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^MAYBE\nTime ran out: the timeout is 0.5 s/);
});

test("a strategy that gives up early does not blame the time", () => {
  const { stdout } = noether(["-", "--strategy", "quick", "--timeout", "1000"], { input: COLLATZ });
  expect(stdout).toMatch(/^MAYBE\nEvery technique of the strategy was tried/);
});

test("the deadline ends the reading of a large problem", () => {
  // The syntax error at the end would be reported if the reader got that far.
  const input = `(RULES ${Array.from({ length: 5e5 }, (_, i) => `f(a${i}) -> g(b${i})`).join("\n")} f())`;
  expect(noether(["-", "--timeout", "0.01"], { input }).stdout).toMatch(/^MAYBE\nTime ran out/);
});

test.each([
  ["proof.tex", "\\documentclass"],
  ["proof.html", "<html"],
  ["proof.cpf", "<certificationProblem"],
])("the extension of %s chooses the format", (name, mark) => {
  const path = scratch();
  expect(noether(["-", "--output", path(name)], { input: TERMINATING }).stdout).toBe("YES\n");
  expect(readFileSync(path(name), "utf8")).toContain(mark);
});

test("--strategy takes a file, and a MAYBE shows what is left and what was tried", () => {
  const path = scratch({ "s.json": '\ufeff{"kind": "loop", "unfolding": "forward", "work": 1000}' });
  expect(firstLine(noether(["-", "--strategy", path("s.json")], { input: LOOPING }))).toBe("NO");
  const { stdout, stderr } = noether(["-", "--strategy", path("s.json"), "--verbose"], { input: TERMINATING });
  expect(stdout).toMatch(
    /^MAYBE\nEvery technique.*\nConstants of the problem: 0\. .*Open subproblem 1 .*Rules:.*plus\(0, y\) → y.*Tried:/s,
  );
  expect(stderr).toContain("loop");
});

test.each([
  [["missing.trs"], "cannot read missing.trs: no such file or directory"],
  [["-", "--order", "rpo"], "expected one of kbo"],
  [["-", "--timeout", "0"], "expected a number of seconds"],
  [["-", "--output"], "expected a value"],
  [["-", "--output", "missing/proof.json"], "cannot write missing/proof.json"],
  [["-", "--bogus"], "unknown option --bogus; see --help"],
  [["-", "--algebra", "linear"], "an algebra needs an order"],
  [["-", "--strategy", "none"], "neither a file nor one of default"],
  [["-", "--max-depth", "1"], "<stdin>:1:27: the limit on depth (1) is exceeded; raise it with --max-depth"],
  [["-", "--max-bytes", "10"], "raise it with --max-bytes"],
])("%j exits with 2 and one message", (args, message) => {
  const { status, stdout, stderr } = noether(args, { input: TERMINATING });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("the competition's solver", () => {
  test("has a name", () => {
    expect(solver(["--name"])).toMatchObject({ status: 0, stdout: "Noether\n" });
  });

  test("takes the strategy from the category, and prints CPF 3 with --cert", () => {
    const path = scratch({ "p.trs": TOYAMA });
    const { stdout } = solver(["--timeout=60", "--category=TRS_Innermost", "--cert", path("p.trs")]);
    expect(stdout).toMatch(/^YES\n<\?xml.*<cpfVersion>3/s);
    expect(noetherCheck(["-", "--problem", path("p.trs"), "--innermost"], { input: stdout }).status).toBe(0);
    expect(firstLine(solver(["--timeout=60", "--category=TRS_Standard", path("p.trs")]))).toBe("NO");
  });

  test("refuses another category", () => {
    const { status, stderr } = solver(["--category=PTRS_Standard", example("loop.trs")]);
    expect([status, stderr]).toEqual([2, "solver: the category PTRS_Standard is not supported\n"]);
  });
});
