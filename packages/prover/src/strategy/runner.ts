import { imposeLimits, LimitExceeded, type Proof, Rejection, type Subproblem, withLimits } from "@noether/checker";
import { cached } from "@noether/checker/terms";
import { type Budget, OutOfBudget } from "../budget.ts";
import { isEncoding } from "../kinds/context-sensitive/encodings.ts";
import { resetSat } from "../solver/sat/cadical.ts";
import type { SmtSolver } from "../solver/smt.ts";
import { areStrings } from "../techniques/strings.ts";
import type { Failure } from "../techniques/technique.ts";
import type { Result, Search } from "./searches.ts";
import type { Branch, Choice, Sequence, Strategy, When } from "./strategy.ts";
import { describeTechnique, searchesOf } from "./table.ts";
import { copyOf, fill, keyOf, type Task } from "./task.ts";
import type { Technique } from "./technique.ts";
import { withinCpf } from "./within-cpf.ts";

export interface Environment {
  readonly root: Subproblem;
  readonly cpf?: 2 | 3 | undefined;
  readonly smt: SmtSolver;
  /** The whole time limit, in milliseconds. */
  readonly timeout: number;
  /** Which of how many jobs this is, counted from 0. */
  readonly job: number;
  readonly jobs: number;
  /** The search waits for it, and ends with what it throws. */
  readonly beforeAttempt?: (() => Promise<void> | undefined) | undefined;
  readonly onAttempt?: ((technique: string, on: Subproblem, outcome: string, milliseconds: number) => void) | undefined;
  onFault(message: string): void;
}

/** Unwinds the search, which a proof of nontermination ends. */
export class Refuted extends Error {
  constructor(readonly proof: Proof) {
    super();
  }
}

/** The subproblems that are left, or nothing if there was no progress. */
type Progress = readonly Task[] | undefined;

const DEEPENING = 4;
/** The kernel's work, at effort 1, on a step that is only a guess. */
const SPECULATION = 5_000_000;
/** The kernel's work that one millisecond affords, roughly. */
const WORK_PER_MILLISECOND = 30_000;

/** A technique apart from the work that it may do. */
const identityOf = cached((technique: Technique) => {
  const { conflicts = 1, work = 1, ...identity } = technique as Technique & { conflicts?: number; work?: number };
  return { key: JSON.stringify(identity), work: conflicts * work };
});

/** Runs strategies. It remembers what failed on which problem, so that no attempt is made twice. */
export class Runner {
  /** Whether some attempt has given up for lack of effort or time, since the last round of deepening began. */
  gaveUp = false;
  /** By problem and technique, the work that was not enough. */
  private readonly failures = new Map<string, Map<string, { name: string; work: number }>>();

  constructor(private readonly environment: Environment) {}

  triedOn(problem: Subproblem): string[] {
    return [...new Set([...(this.failures.get(keyOf(problem))?.values() ?? [])].map(({ name }) => name))];
  }

  async run(strategy: Strategy, task: Task, budget: Budget): Promise<Progress> {
    if (budget.isSpent) {
      this.gaveUp = true;
      return undefined;
    }
    switch (strategy.kind) {
      case "sequence":
        return this.sequence(this.spread(strategy), task, budget);
      case "choice":
        for (const option of this.spread(strategy)) {
          const progress = await this.run(option, task, budget);
          if (progress) return progress;
        }
        return undefined;
      case "repeat": {
        const progress = await this.run(strategy.strategy, task, budget);
        return progress && this.runAll(strategy, progress, budget);
      }
      case "share":
        return this.run(
          strategy.strategy,
          task,
          budget.within(strategy.share * budget.effort * this.environment.timeout),
        );
      case "when":
        return isOfSort(task.problem, strategy.problem, this.environment)
          ? this.run(strategy.strategy, task, budget)
          : undefined;
      case "branch":
        return this.branch(strategy, task, budget);
      case "deepen":
        return this.deepen(strategy.strategy, task, budget);
      default:
        return this.apply(strategy, task, budget);
    }
  }

  private spread({ of, spread }: Sequence | Choice): readonly Strategy[] {
    const { job, jobs } = this.environment;
    const first = spread ? Math.floor((job * of.length) / jobs) : 0;
    return [...of.slice(first), ...of.slice(0, first)];
  }

  private async runAll(strategy: Strategy, tasks: readonly Task[], budget: Budget): Promise<readonly Task[]> {
    const left: Task[] = [];
    for (const task of tasks) for (const next of (await this.run(strategy, task, budget)) ?? [task]) left.push(next);
    return left;
  }

  private async sequence(strategies: readonly Strategy[], task: Task, budget: Budget): Promise<Progress> {
    let open: readonly Task[] = [task];
    for (const strategy of strategies) open = await this.runAll(strategy, open, budget);
    return open[0] === task ? undefined : open;
  }

  private async branch({ name, start, strategy }: Branch, task: Task, budget: Budget): Promise<Progress> {
    if (!task.branches.has(name)) {
      const copy = copyOf(task);
      const open = await this.run(start, copy, budget);
      if (!open) return undefined;
      task.branches.set(name, { proof: copy.proof, open });
    }
    const branch = task.branches.get(name)!;
    branch.open = await this.runAll(strategy, branch.open, budget);
    if (branch.open.length > 0) return undefined;
    Object.assign(task.proof, branch.proof);
    return [];
  }

  private async deepen(strategy: Strategy, task: Task, first: Budget): Promise<Progress> {
    const before = this.gaveUp;
    let open: readonly Task[] = [task];
    // Some techniques never stop asking for more, so the effort has an end too.
    for (
      let budget = first;
      open.length > 0 && !budget.isSpent && budget.effort < 1e6;
      budget = budget.times(DEEPENING)
    ) {
      this.gaveUp = false;
      open = await this.runAll(strategy, open, budget);
      if (!this.gaveUp) break;
    }
    this.gaveUp ||= before;
    return open[0] === task ? undefined : open;
  }

  private async apply(wanted: Technique, task: Task, budget: Budget): Promise<Progress> {
    const { root, smt, cpf, onAttempt } = this.environment;
    const technique = withinCpf(wanted, cpf);
    if (!technique) return undefined;
    const problemFor = ({ refutes }: Search<Technique>): Subproblem => (refutes ? task.origin : task.problem);
    const search = searchesOf(technique).find(
      (row) => row.kinds.includes(problemFor(row).kind) && (row.refutes ?? root.kind) === root.kind,
    );
    if (!search || (cpf && (search.cpf === "none" || (search.cpf ?? 2) > cpf))) return undefined;
    const problem = problemFor(search);

    const failures = this.failures.get(keyOf(problem)) ?? new Map<string, { name: string; work: number }>();
    const { key, work } = identityOf(technique);
    const allowed = work * budget.effort;
    const earlier = failures.get(key)?.work ?? 0;
    if (earlier >= allowed) {
      this.gaveUp ||= earlier < Infinity;
      return undefined;
    }

    await this.environment.beforeAttempt?.();
    const [name, started] = [describeTechnique(technique), performance.now()];
    const outcome = await this.guarded(name, search, async () => {
      const result = await limited(budget, () => search.run(problem, technique, { budget, smt, cpf, root }));
      if (typeof result === "string") return result;
      if ("refutation" in result) throw new Refuted(result.refutation);
      const check = search.speculative ? { work: SPECULATION * budget.effort } : {};
      return withLimits(check, () => fill(task, result, !!search.transforming));
    });
    onAttempt?.(name, problem, typeof outcome === "string" ? outcome : "progress", performance.now() - started);
    if (typeof outcome !== "string") return outcome;
    this.gaveUp ||= outcome === "unknown";
    this.failures.set(keyOf(problem), failures.set(key, { name, work: outcome === "unknown" ? allowed : Infinity }));
    return undefined;
  }

  /** Whatever goes wrong in an attempt costs that attempt only. */
  private async guarded(
    name: string,
    { speculative }: Search<Technique>,
    step: () => Promise<Task[] | Failure>,
  ): Promise<Task[] | Failure> {
    try {
      return await step();
    } catch (error) {
      if (error instanceof Refuted) throw error;
      if (error instanceof OutOfBudget || error instanceof LimitExceeded) return "unknown";
      if (error instanceof Rejection && speculative) return "failed";
      if (!(error instanceof Rejection)) resetSat();
      const cause = error instanceof Error ? error.message : String(error);
      this.environment.onFault(
        error instanceof Rejection ? `bug: the kernel rejected ${name}: ${cause}` : `${name} failed: ${cause}`,
      );
      return "failed";
    }
  }
}

/** Settles when the attempt that holds the kernel's limits on this thread has ended. */
let turn: Promise<unknown> = Promise.resolve();

/** Runs an attempt under a limit of work that lasts across its awaits. Uses of limits must nest, so attempts take turns. */
function limited(budget: Budget, attempt: () => Result | Promise<Result>): Promise<Result> {
  const result = turn.then(async () => {
    const lift = imposeLimits({ work: Math.max(1, budget.remaining) * WORK_PER_MILLISECOND * 4 });
    try {
      return await attempt();
    } finally {
      lift();
    }
  });
  turn = result.then(
    () => {},
    () => {},
  );
  return result;
}

function isOfSort(problem: Subproblem, sort: When["problem"], { cpf }: Environment): boolean {
  if (sort === "encoding") return !cpf && problem.kind === "plain" && isEncoding(problem);
  if (problem.kind !== "plain" && problem.kind !== "pairs") return [sort, `${sort}-pairs`].includes(problem.kind);
  const others = problem.kind === "pairs" ? problem.pairs : problem.relative;
  if (sort === "strings" || sort === "terms") return areStrings([...problem.rules, ...others]) === (sort === "strings");
  return sort === (problem.kind === "plain" && others.length > 0 ? "relative" : "ordinary");
}
