import { setFlagsFromString } from "node:v8";

const FLAGS = "--interrupt-budget=150000 --no-turbo-inlining --always-sparkplug --semi-space-growth-factor=16";

/**
 * V8 would spend half of a run of some seconds on optimising code, most of it on inlining. From here on it optimises
 * less and grows its young generation sooner, in every thread. Cached code fits the usual flags only.
 */
export function optimiseLess(): void {
  // Other releases have other flags and defaults.
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(FLAGS);
}
