import {
  type Certificate,
  type CertificateDocument,
  decodeProblem,
  encodeCertificate,
  type Goal,
  type ProblemDocument,
  rootProblem,
  type Subproblem,
  withLimits,
} from "@noether/checker";
import { type ConditionalRule, showConditionalRule } from "@noether/checker/kinds";
import { type Rules, type Sides, Signature, showRule } from "@noether/checker/terms";
import type { OpenProblem, ProveOptions } from "./api.ts";
import { Budget } from "./budget.ts";
import { graphOf } from "./race/open-graph.ts";
import { preferSmallNumbers } from "./small-numbers.ts";
import type { SmtSolver } from "./solver/smt.ts";
import { type Environment, Refuted, Runner } from "./strategy/runner.ts";
import { strategyNamed } from "./strategy/shipped.ts";
import type { Strategy } from "./strategy/strategy.ts";
import { closingOf } from "./strategy/table.ts";
import { rootTask, type Task } from "./strategy/task.ts";

/** Plain data, so that it can be sent to a worker. */
export interface SearchRequest {
  readonly problem: ProblemDocument;
  /** A shipped strategy goes by its name, which is quicker to send. */
  readonly strategy: string | Strategy;
  readonly cpf?: 2 | 3 | undefined;
  readonly limits: ProveOptions["limits"];
  /** The whole time limit, of which strategies take shares, and what is left of it. In milliseconds. */
  readonly timeout: number;
  readonly remaining: number;
  readonly job: number;
  readonly jobs: number;
}

export interface Listener {
  readonly smt: SmtSolver;
  readonly onProgress?: ((line: string) => void) | undefined;
  readonly beforeAttempt?: Environment["beforeAttempt"];
  onFault(message: string): void;
}

export type SearchResult =
  { readonly certificate: CertificateDocument } | { readonly gaveUp: boolean; readonly open: readonly OpenProblem[] };

const SHOWN = 50;

function shown(rules: readonly (Sides | ConditionalRule)[], arrow = "→"): string[] {
  const lines = rules
    .slice(0, SHOWN)
    .map((rule) => ("conditions" in rule ? showConditionalRule(rule) : showRule(rule)).replace(" → ", ` ${arrow} `));
  return rules.length > SHOWN ? [...lines, `… and ${rules.length - SHOWN} more`] : lines;
}

const relativeOf = (problem: Subproblem): Rules => (problem.kind === "plain" ? problem.relative : []);

function sizeOf(problem: Subproblem): string {
  return `${"pairs" in problem ? `${problem.pairs.length} pairs and ` : ""}${problem.rules.length} rules`;
}

/** The leaves of the first branch that was started on each task, which is the strategy's main line. */
function leaves(task: Task): Task[] {
  const [first] = task.branches.values();
  return first && !("pairs" in task.problem) && relativeOf(task.problem).length === 0
    ? first.open.flatMap(leaves)
    : [task];
}

/** Runs one strategy on one problem, in this thread. Each step of the proof has passed the kernel. */
export async function search(request: SearchRequest, { onProgress, ...listener }: Listener): Promise<SearchResult> {
  const budget = new Budget(performance.now() + request.remaining, 1);
  const problem = withLimits(request.limits ?? {}, () => decodeProblem(request.problem, new Signature()));
  const root = rootProblem(problem) as Subproblem;
  const found = (certificate: Certificate): SearchResult => ({ certificate: encodeCertificate(certificate) });
  const closing = closingOf(root);
  if (closing) return found({ problem, answer: "YES", proof: closing });

  const runner = new Runner({
    ...request,
    ...listener,
    root,
    onAttempt:
      onProgress &&
      ((technique, on, outcome, milliseconds) =>
        onProgress(`${technique} on ${sizeOf(on)}: ${outcome} in ${Math.round(milliseconds)} ms`)),
  });
  const task = rootTask(root);
  try {
    const open = (await runner.run(strategyNamed(request.strategy), task, budget)) ?? [task];
    if (open.length === 0) {
      const { proof } = task;
      preferSmallNumbers({ claim: "terminating", problem: root, proof } as Goal);
      return found({ problem, answer: "YES", proof });
    }
    const describe = ({ problem: left }: Task): OpenProblem => ({
      pairs: "pairs" in left ? shown(left.pairs) : [],
      rules: [...shown(left.rules), ...shown(relativeOf(left), "→=")],
      tried: runner.triedOn(left),
      ...graphOf(left),
    });
    return { gaveUp: runner.gaveUp, open: open.flatMap(leaves).slice(0, SHOWN).map(describe) };
  } catch (error) {
    if (error instanceof Refuted) return found({ problem, answer: "NO", proof: error.proof });
    throw error;
  }
}
