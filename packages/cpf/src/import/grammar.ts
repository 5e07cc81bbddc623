import type { Claim } from "@noether/checker";
import { cached } from "@noether/checker/terms";
import type { KindOfGoal, Readers, Wrapper } from "../row.ts";
import { ROWS, WRAPPERS, wrapperFor } from "../table.ts";

type Reader = Readers<Claim, KindOfGoal>[string];

const holds = (wrapper: Wrapper, tag: string): boolean => wrapper.tag === tag || wrapper.alias === tag;

/** The claim that the proof in an element with this tag shows. */
export function claimOf(tag: string): Claim | undefined {
  return WRAPPERS.find((wrapper) => holds(wrapper, tag))?.claim;
}

/** The step that opens each proof of the claim about the kind, if CPF leaves one implicit. */
export function openingOf(claim: Claim, kind: string): string | undefined {
  return ROWS.find((row) => row.isImplicit && row.claim === claim && row.kind === kind)?.name;
}

export function wrapperOf(tag: string, kind: string): Wrapper | undefined {
  return WRAPPERS.find((wrapper) => wrapper.kind === kind && holds(wrapper, tag));
}

const readersIn = cached((wrapper: Wrapper) => {
  const isFirst = wrapperFor(wrapper.claim, wrapper.kind) === wrapper;
  return ROWS.flatMap(({ claim, kind, read, readIn }) => {
    const readers = claim === wrapper.claim && kind === wrapper.kind && (isFirst ? read : readIn?.[wrapper.tag]);
    return readers ? [readers] : [];
  });
});

/** The readers of the steps with this tag inside a wrapper, in the order in which they are asked. */
export function readersOf(wrapper: Wrapper, tag: string): Reader[] {
  return readersIn(wrapper)
    .filter((readers) => Object.hasOwn(readers, tag))
    .map((readers) => readers[tag]!);
}
