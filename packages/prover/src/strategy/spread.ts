import { cached } from "@noether/checker/terms";
import type { Strategy } from "./strategy.ts";

/** Whether jobs would differ in what they try first. */
export const isSpread: (strategy: Strategy) => boolean = cached((strategy: Strategy) => {
  if ("of" in strategy) return !!strategy.spread || strategy.of.some(isSpread);
  return "strategy" in strategy && (isSpread(strategy.strategy) || ("start" in strategy && isSpread(strategy.start)));
});
