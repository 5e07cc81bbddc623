import { AC_SCHEDULE } from "../kinds/ac/schedule.ts";
import { CONDITIONAL_SCHEDULE } from "../kinds/conditional/schedule.ts";
import { CONTEXT_SENSITIVE_SCHEDULE } from "../kinds/context-sensitive/schedule.ts";
import { MANY_SORTED_SCHEDULE } from "../kinds/many-sorted/schedule.ts";
import { OUTERMOST_SCHEDULE } from "../kinds/outermost/schedule.ts";
import { PLAIN_SCHEDULE } from "../kinds/plain/schedule.ts";
import { choice, sequence, when } from "./combinators.ts";
import { paperSearch } from "./paper.ts";
import type { Schedule } from "./schedule.ts";
import type { Strategy } from "./strategy.ts";

/** A kind comes before those that it reduces to, so what it leaves open goes on in their schedules. */
const scheduled = (name: keyof Schedule): Strategy =>
  sequence(
    when("many-sorted", MANY_SORTED_SCHEDULE[name]),
    when("conditional", CONDITIONAL_SCHEDULE[name]),
    when("outermost", OUTERMOST_SCHEDULE[name]),
    when("context-sensitive", CONTEXT_SENSITIVE_SCHEDULE[name]),
    when("ac", AC_SCHEDULE[name]),
    PLAIN_SCHEDULE[name],
  );

/** The strategies that `--strategy` knows by name. */
export const STRATEGIES: Readonly<Record<string, Strategy>> = {
  default: scheduled("default"),
  quick: scheduled("quick"),
  loops: scheduled("loops"),
  paper: choice(paperSearch("lpo", undefined, false), paperSearch("gwpo", undefined, false)),
};

export function strategyNamed(strategy: string | Strategy): Strategy {
  return typeof strategy === "string" ? STRATEGIES[strategy]! : strategy;
}
