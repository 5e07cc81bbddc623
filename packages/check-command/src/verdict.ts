import {
  type Limits,
  type Verdict,
  type VerdictDocument,
  type VerifyOptions,
  verdictDocument,
  withLimits,
} from "@noether/checker";

/**
 * Runs a task that shows what the kernel has checked. A search may hold limits of its own on this thread, and they must
 * neither stop the task nor be charged for it.
 */
export function showing<T>(limits: Partial<Limits> | undefined, task: () => T): T {
  return withLimits({ ...limits, work: Number.MAX_SAFE_INTEGER }, task);
}

/** The verdict that was reached under these options, as data. */
export function documentOf(verdict: Verdict, { problem, limits }: VerifyOptions): VerdictDocument {
  const compared = problem !== undefined && verdict.verdict !== "UNSUPPORTED";
  return Object.assign(
    showing(limits, () => verdictDocument(verdict)),
    { compared },
  );
}

/** The same, with what a CERTIFIED rests on if the option `trust` asks for it. */
export async function fullDocumentOf(
  verdict: Verdict,
  options: VerifyOptions & { readonly trust?: boolean | undefined },
): Promise<VerdictDocument> {
  const document = documentOf(verdict, options);
  if (!options.trust || verdict.verdict !== "CERTIFIED") return document;
  return Object.assign(document, { trust: (await import("./trust/trust.ts")).trustOf(verdict) });
}
