import { type ProblemDocument, verdictDocument, verify, withLimits } from "@noether/checker";
import { type OpenProblem, type Outcome, type Proved, type ProveOptions, UsageError } from "../api.ts";
import type { SearchRequest, SearchResult } from "../search.ts";
import { strategyOf } from "../strategy/options.ts";
import { strategyNamed } from "../strategy/shipped.ts";
import { isSpread } from "../strategy/spread.ts";
import { type Lane, OutOfMemory, type Platform } from "./platform.ts";

/**
 * The milliseconds after which the other jobs start: most problems are settled by then. While the first job's code is being
 * optimised, that keeps a second core busy.
 */
const LATER_JOBS = { warm: 100, cold: 600 };
/** In fewer milliseconds a new thread finds nothing that the first job would not. */
const WARMING_UP = 700;
/** A search that gives up more milliseconds than this before the deadline has not run out of time. */
const NEARLY_OVER = 250;
const MAX_DELAY = 2 ** 31 - 1;

/** One call of `prove`. */
interface Call {
  readonly problem: ProblemDocument;
  readonly options: ProveOptions;
  readonly isAlone: boolean;
  /** A reading of `performance.now()`. */
  readonly deadline: number;
  readonly faults: string[];
  /** It is asked only when the first job has taken a while. */
  countJobs(): number;
  requestFor(job: number, jobs: number): SearchRequest;
}

/** The answer, if the result has a certificate that the kernel accepts for the problem. */
function certified(result: SearchResult | undefined, { problem, options, faults }: Call): Proved | undefined {
  if (!result || !("certificate" in result)) return undefined;
  const { certificate } = result;
  const checked = verify(certificate, { problem, limits: options.limits });
  if (checked.verdict === "CERTIFIED") return { answer: checked.certificate.answer, certificate, checked, faults };
  const isLimit = checked.verdict === "UNSUPPORTED" && checked.limit;
  faults.push(
    `${isLimit ? "a proof could not be checked" : "bug: the kernel did not accept a proof"}: ${withLimits({}, () => verdictDocument(checked)).message}`,
  );
  return undefined;
}

/** Searches on worker threads, holds the deadline, and has the kernel check what they find. */
export class Race {
  private readonly lanes = new Set<Lane>();
  private readonly idle: Lane[] = [];

  constructor(private readonly platform: Platform) {}

  /** `isAlone` says that the calling thread has nothing else to do. */
  async prove(problem: ProblemDocument, options: ProveOptions = {}, isAlone = false): Promise<Outcome> {
    const { timeout = 60, jobs: wanted, limits, signal } = options;
    if (!(timeout > 0)) throw new UsageError("the timeout must be above 0");
    if (wanted !== undefined && (!Number.isInteger(wanted) || wanted < 1))
      throw new UsageError("the number of jobs must be a whole number above 0");
    const strategy = strategyOf(options);
    signal?.throwIfAborted();

    const deadline = performance.now() + 1000 * timeout;
    const countJobs = (): number =>
      wanted !== 1 && isSpread(strategyNamed(strategy)) ? (wanted ?? this.platform.cores()) : 1;
    const requestFor = (job: number, jobs: number): SearchRequest => {
      const remaining = deadline - performance.now();
      return { problem, strategy, limits, cpf: options.cpf, timeout: 1000 * timeout, remaining, job, jobs };
    };
    return this.race({ problem, options, isAlone, deadline, faults: [], countJobs, requestFor });
  }

  /** Ends all threads. A later call of `prove` starts new ones. */
  async close(): Promise<void> {
    await Promise.all([...this.lanes].map((lane) => lane.close()));
  }

  /** Runs the jobs until one has an answer, all have given up, or the time is over. */
  private async race(call: Call): Promise<Outcome> {
    const { options, isAlone, faults } = call;
    const lanes: Lane[] = [];
    const timers: ReturnType<typeof setTimeout>[] = [];
    let onAbort = (): void => {};
    let isOver = false;
    const isCold = this.lanes.size === 0;
    try {
      return await new Promise<Outcome>((resolve, reject) => {
        let [running, gaveUp, isFull] = [1, false, false];
        let open: readonly OpenProblem[] = [];
        const undecided = (isCut: boolean): void => {
          const isTimeout = isCut && performance.now() > call.deadline - NEARLY_OVER;
          // The search for an order is complete only on a plain problem, and if nothing cuts it short.
          const isComplete =
            !isCut && (call.problem.kind ?? "plain") === "plain" && !options.cpf && faults.length === 0;
          const otherwise = options.order && isComplete ? "no-such-order" : "exhausted";
          resolve({ answer: "MAYBE", reason: isTimeout ? "timeout" : isFull ? "memory" : otherwise, open, faults });
        };
        const finish = (result: SearchResult | undefined): void => {
          const proved = certified(result, call);
          if (proved) resolve(proved);
          else if (result && "open" in result) {
            open = open.length > 0 ? open : result.open;
            // All jobs try the same things, so one that has run out of them speaks for the rest.
            if (!result.gaveUp) undecided(false);
          }
          gaveUp ||= result ? "open" in result : faults.length === 0 && !isFull;
          if (--running === 0) undecided(gaveUp);
        };
        const start = (job: number, jobs: number): void => {
          const lane = this.idle.pop() ?? this.platform.newLane();
          this.lanes.add(lane);
          lanes.push(lane);
          const onFault = (text: string): undefined => void faults.push(text);
          const searched = lane.search(call.requestFor(job, jobs), options, onFault);
          searched
            .catch((error: Error): undefined => {
              if (error instanceof OutOfMemory) isFull = true;
              else onFault(`the search failed: ${error.message}`);
            })
            .then(finish)
            .catch(reject);
        };
        const startFirst = async (): Promise<void> => {
          const caller = { onProgress: options.onProgress, isAlone, isOver: () => isOver };
          const early = isCold && (await this.platform.headStart?.(call.requestFor(0, 1), caller));
          if (isOver) return;
          if (early) finish(early);
          else start(0, 1);
        };
        const startOthers = (): void => {
          const jobs = isCold && call.deadline - performance.now() < WARMING_UP ? 1 : call.countJobs();
          running += jobs - 1;
          for (let job = 1; job < jobs; job++) start(job, jobs);
        };
        timers.push(setTimeout(startOthers, isCold ? LATER_JOBS.cold : LATER_JOBS.warm));
        timers.push(
          setTimeout(undecided, Math.min(call.deadline - performance.now() + this.platform.grace, MAX_DELAY), true),
        );
        onAbort = () => reject(options.signal!.reason);
        options.signal?.addEventListener("abort", onAbort);
        startFirst().catch(reject);
      });
    } finally {
      isOver = true;
      options.signal?.removeEventListener("abort", onAbort);
      for (const timer of timers) clearTimeout(timer);
      for (const lane of lanes) lane.stop();
      this.idle.push(...lanes.reverse());
    }
  }
}
