import { OutOfBudget } from "../budget.ts";
import { type SearchRequest, type SearchResult, search } from "../search.ts";
import { withPatientCompiler } from "./compiler.ts";

/** Milliseconds for which the calling thread may be busy. */
const DURATION = 250;
/** Where nothing else waits for that thread, up to this long, and this share of the time. */
const ALONE = { duration: 1000, share: 0.1 };
/** Characters of a problem's JSON. On larger ones a single step can take longer than that. */
const MAX_SIZE = 20_000;
/** Shared terms can stand for deep or huge ones. */
const MAX_SHARED = 8;

/**
 * Most problems are settled in less time than a thread needs to start, so a small one is first tried on the calling
 * thread. Anything but a proof is dropped, and the search starts over where its deadline can be enforced.
 */
export async function headStart(
  request: SearchRequest,
  onProgress: ((line: string) => void) | undefined,
  isAlone: boolean,
): Promise<SearchResult | undefined> {
  if (JSON.stringify(request.problem).length > MAX_SIZE || (request.problem.terms?.length ?? 0) > MAX_SHARED)
    return undefined;
  const listener = { smt: () => Promise.reject(new OutOfBudget()), onFault: () => {}, onProgress };
  const remaining = Math.max(
    Math.min(DURATION, request.remaining / 4),
    isAlone ? Math.min(ALONE.duration, ALONE.share * request.remaining) : 0,
  );
  const run = (): Promise<SearchResult> => search({ ...request, remaining }, listener);
  const result = await (isAlone ? withPatientCompiler(run) : run());
  return "certificate" in result ? result : undefined;
}
