import { type SearchRequest, type SearchResult, search } from "@noether/prover/search";
import { loadSat } from "@noether/prover/solver/sat/cadical";
import { serve } from "./serve.ts";

export type SearchEvent = { readonly progress: string } | { readonly fault: string };

export interface Searching {
  warmUp(): void;
  /** `sent` is a reading of `Date.now()`, because each thread has its own `performance.now()`. */
  search(request: SearchRequest, sent: number, isVerbose: boolean): Promise<SearchResult>;
}

serve<SearchEvent>(
  (emit): Searching => ({
    warmUp: () => void loadSat(),
    search: (request, sent, isVerbose) =>
      search(
        { ...request, remaining: request.remaining - (Date.now() - sent) },
        {
          smt: "built-in",
          onProgress: isVerbose ? (progress) => emit({ progress }) : undefined,
          onFault: (fault) => emit({ fault }),
        },
      ),
  }),
);
