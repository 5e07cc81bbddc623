import { OutOfBudget } from "../budget.ts";
import type { HeadStart } from "../race/platform.ts";
import { search } from "../search.ts";

/** Milliseconds for which the calling thread may be busy, and the share of the time that this may be. */
const DURATION = { shared: 250, alone: 4000, share: 0.3 };
/** Where nothing else waits for that thread, a limit up to this is spent on it whole. */
const WHOLE = 1250;
/** Milliseconds after which timers and messages get a turn. */
const SLICE = 25;
/** Characters of a problem's JSON. On larger ones a single step can take longer than all that. */
const MAX_SIZE = 20_000;
/** Shared terms can stand for deep or huge ones. */
const MAX_SHARED = 8;

/**
 * Most problems are settled in less time than a thread needs to start, so a small one is first tried on the calling
 * thread. If that leaves it open with time to spare, the search starts over where its deadline can be enforced.
 */
export const headStart: HeadStart = async (request, { onProgress, isAlone, isOver }) => {
  if (JSON.stringify(request.problem).length > MAX_SIZE || (request.problem.terms?.length ?? 0) > MAX_SHARED)
    return undefined;
  const isWhole = isAlone && request.remaining <= WHOLE;
  const part = Math.min(isAlone ? DURATION.alone : DURATION.shared, DURATION.share * request.remaining);
  const started = performance.now();
  let [turn, needsThread] = [started + SLICE, false];
  const refuse = (): void => {
    needsThread = true;
  };
  const pause = async (): Promise<void> => {
    await new Promise(setImmediate);
    if (needsThread || isOver()) throw new OutOfBudget();
    turn = performance.now() + SLICE;
  };
  try {
    const result = await search(
      { ...request, remaining: isWhole ? request.remaining : part },
      {
        smt: () => Promise.reject(new OutOfBudget()).finally(refuse),
        onFault: refuse,
        onProgress,
        beforeAttempt: () => (needsThread || performance.now() > turn ? pause() : undefined),
      },
    );
    const isCutShort = needsThread || (!isWhole && performance.now() >= started + part);
    return "certificate" in result || !isCutShort ? result : undefined;
  } catch {
    // The thread has a larger stack, and reports what goes wrong there too.
    return undefined;
  }
};
