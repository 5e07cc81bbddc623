import { runTask } from "../workers/place.ts";
import { type ProveEvent, type ProveInput, type ProveResult, TIMED_OUT } from "./prove.ts";
import { WORK } from "./table.ts";
import { DEFAULT_TIMEOUT } from "./timeout.ts";

/** A problem up to this size is read in a few milliseconds, so it needs no thread that can be ended meanwhile. */
const LIGHT_BYTES = 2 ** 18;

/** Milliseconds that the prover gets to report a timeout itself, with its open subproblems. */
const GRACE = 450;

export interface Supervision {
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((line: string) => void) | undefined;
  /** Leave this thread free, however small the problem. */
  readonly inThread?: boolean;
}

/** Proves, and holds the deadline from outside, also while the problem is read. A proof that was found is written out. */
export function proveInTime(input: ProveInput, supervision: Supervision = {}): Promise<ProveResult> {
  const { signal, onProgress, inThread = false } = supervision;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stop = new AbortController();
    const abort = (): void => stop.abort(signal?.reason);
    const deadline = input.start + (input.options.timeout ?? DEFAULT_TIMEOUT) * 1000;
    const watchdog = setTimeout(
      () => {
        resolve(TIMED_OUT);
        stop.abort();
      },
      Math.max(deadline - Date.now(), 0) + GRACE,
    );
    const onEvent = (event: ProveEvent): void =>
      "settled" in event ? clearTimeout(watchdog) : onProgress?.(event.progress);
    signal?.addEventListener("abort", abort);
    const isHeavy = inThread || input.content.length > LIGHT_BYTES;
    runTask(WORK, "prove", { ...input, verbose: onProgress !== undefined }, isHeavy, { signal: stop.signal, onEvent })
      .finally(() => {
        clearTimeout(watchdog);
        signal?.removeEventListener("abort", abort);
      })
      .then(resolve, reject);
  });
}
