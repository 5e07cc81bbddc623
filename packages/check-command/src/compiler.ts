import { setFlagsFromString } from "node:v8";

/**
 * V8 would spend half of a run of some seconds on optimising code, most of it on inlining. From here on it optimises
 * less, in every thread. Cached code fits the usual flags only.
 */
export function optimiseLess(): void {
  // Other releases have other flags and defaults.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString("--interrupt-budget=500000 --no-turbo-inlining");
}
