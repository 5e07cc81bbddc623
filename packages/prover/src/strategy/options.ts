import { MalformedDocument, requireValid } from "@noether/checker";
import { type ProveOptions, UsageError } from "../api.ts";
import { paperSearch } from "./paper.ts";
import { STRATEGIES } from "./shipped.ts";
import type { Strategy } from "./strategy.ts";
import { validateStrategy } from "./validator.generated.js";

/** The strategy in parsed JSON, which must be valid by `schemas/strategy.schema.json`. */
export function parseStrategy(json: unknown): Strategy {
  try {
    requireValid(validateStrategy, "strategy", json);
  } catch (error) {
    if (error instanceof MalformedDocument) throw new UsageError(error.message);
    throw error instanceof RangeError ? new UsageError("the strategy is nested too deeply") : error;
  }
  return json as Strategy;
}

/** The strategy that the options ask for, or its name if it is shipped. */
export function strategyOf({ order, algebra, status = false, strategy }: ProveOptions): string | Strategy {
  if (order) {
    if (strategy) throw new UsageError("an order and a strategy exclude each other");
    if (order === "kbo" && algebra === "max-plus") throw new UsageError("KBO has a linear algebra");
    if (order === "lpo" && algebra === "linear") throw new UsageError("LPO has a max/plus algebra");
    if (order === "kbo" && status) throw new UsageError("KBO has no status");
    return paperSearch(order, algebra, status);
  }
  if (algebra || status) throw new UsageError(`${algebra ? "an algebra" : "a status"} needs an order`);
  if (typeof strategy === "object") return parseStrategy(strategy);
  const name = strategy ?? "default";
  if (Object.hasOwn(STRATEGIES, name)) return name;
  throw new UsageError(
    `there is no strategy ${JSON.stringify(name)}; choose from ${Object.keys(STRATEGIES).join(", ")}`,
  );
}
