import type { ProveOptions } from "../api.ts";
import type { SearchRequest, SearchResult } from "../search.ts";

/** A thread has passed its limit on memory. */
export class OutOfMemory extends Error {}

/** A thread that searches, and stays warm between searches. */
export interface Lane {
  /** Gives nothing if the search is stopped, and rejects if its thread dies. */
  search(
    request: SearchRequest,
    options: ProveOptions,
    onFault: (text: string) => void,
  ): Promise<SearchResult | undefined>;
  /** Ends a running search. A thread that is idle stays. */
  stop(): void;
  close(): Promise<void>;
}

/** All that a race needs of Node or of a browser. */
export interface Platform {
  /** The milliseconds that a search may take to wind up after its deadline, before its thread is ended. */
  readonly grace: number;
  cores(): number;
  newLane(): Lane;
  readonly headStart?: HeadStart;
}

/** A short search on the calling thread, before any lane exists. It gives nothing if a lane is to take over. */
export type HeadStart = (
  request: SearchRequest,
  caller: Pick<ProveOptions, "onProgress"> & { readonly isAlone: boolean; isOver(): boolean },
) => Promise<SearchResult | undefined>;
