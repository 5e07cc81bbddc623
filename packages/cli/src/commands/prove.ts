import { optimiseLess } from "@noether/check-command/compiler";
import { type ExitCode, Failure } from "@noether/check-command/failure";
import { nameOf } from "@noether/check-command/io/input";
import { caution, print, warn } from "@noether/check-command/io/output";
import { command } from "@noether/check-command/options/run";
import { count, text, toggle, valued } from "@noether/check-command/options/types";
import { ABORT_GRACE } from "@noether/check-command/workers/pool";
import { MAX_PROBLEM_BYTES } from "@noether/readers/problems/read";
import { deliver, isStandardOutput, requireDirectoryOf } from "../io/files.ts";
import { readProblemFile } from "../io/problem.ts";
import { beforeTermination } from "../io/signals.ts";
import { formatOf, PRESENTATION_ARGUMENTS, presentationFrom } from "../options/presentation.ts";
import { SEARCH_ARGUMENTS, searchFrom } from "../options/search.ts";
import { CALL_ARGUMENTS, timeoutFrom } from "../options/seconds.ts";
import { proveInTime, type Supervision } from "../tasks/deadline.ts";
import { type Presentation, searchFor } from "../tasks/formats.ts";
import { layOut } from "../tasks/json-layout.ts";
import { closeProvers, type ProveInput, type ProveResult, type SearchOptions } from "../tasks/prove.ts";
import { describeUndecided } from "../tasks/undecided.ts";

/** Milliseconds after which it pays to load the means to tune the compiler. */
const SHORT_RUN = 80;

/** Proves the problem in a file. The time counts from the start of the process, or from the end of standard input. */
export async function proveFile(
  program: string,
  file: string | undefined,
  options: SearchOptions,
  presentation: Presentation,
  verbose: boolean,
): Promise<ProveResult> {
  const content = readProblemFile(file, options.maxBytes ?? MAX_PROBLEM_BYTES);
  const path = file ?? "-";
  const start = Date.now() - (path === "-" ? 0 : process.uptime() * 1000);
  const input = { content, file: nameOf(path), options, start, presentations: [presentation] };
  const listeners: Supervision = {
    onProgress: verbose ? warn : undefined,
    onWarning: ({ message }) => caution(program, message),
  };
  setTimeout(optimiseLess, SHORT_RUN);
  const result = await (options.solver === undefined
    ? proveInTime({ ...input, isAlone: true }, listeners)
    : proveNatively(input, listeners));
  for (const fault of result.faults) caution(program, fault);
  return result;
}

/** A native solver is a process, and would outlive this one. */
async function proveNatively(input: ProveInput, listeners: Supervision): Promise<ProveResult> {
  const stop = new AbortController();
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, ABORT_GRACE));
  beforeTermination(async () => {
    stop.abort();
    await pause();
  });
  try {
    return await proveInTime(input, { ...listeners, signal: stop.signal });
  } finally {
    // After a signal, its handler ends the process.
    await (stop.signal.aborted ? new Promise(() => {}) : closeProvers());
  }
}

export const proveCommand = command({
  name: "noether prove",
  description: "Prove or disprove termination. Prints YES, NO or MAYBE, then the proof.",
  args: {
    ...CALL_ARGUMENTS,
    output: valued("output", text("FILE"), "write the proof there", "o"),
    ...PRESENTATION_ARGUMENTS,
    jobs: valued("jobs", count, "threads that work on the problem (all cores)", "j"),
    verbose: toggle("verbose", "show each attempt on standard error"),
    ...SEARCH_ARGUMENTS,
  },
  async handler(args): Promise<ExitCode> {
    const presentation = presentationFrom(args, formatOf(args.output));
    if (!isStandardOutput(args.output)) requireDirectoryOf(args.output);
    const search = { ...(await searchFrom(args)), timeout: timeoutFrom(args), jobs: args.jobs };
    const options = searchFor(presentation.format, search);
    const result = await proveFile("noether", args.file, options, presentation, args.verbose);
    if (result.answer === "MAYBE") {
      const isData = presentation.format === "json" && isStandardOutput(args.output);
      print(`MAYBE\n${isData ? layOut(result) : describeUndecided(result, options, args.full)}`);
      return 0;
    }
    const proof = result.proofs[0]!;
    if (typeof proof !== "string") throw new Failure(`the answer is ${result.answer}, but ${proof.refusal}`);
    if (isStandardOutput(args.output)) print(`${result.answer}\n${proof}`);
    else {
      await deliver(args.output, proof);
      print(`${result.answer}\n`);
    }
    return 0;
  },
});
