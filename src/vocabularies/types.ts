import type { ArgumentsOf, FollowedBy, GroupReference, InclusionArguments } from "../groups/types";
import type { OrHandles } from "../values/handle";

/** A shared group, or a list of one and its arguments. */
type Item = GroupReference | readonly unknown[];

type CheckedItem<Written> = Written extends readonly [infer Reference, ...unknown[]]
  ? readonly [Reference & GroupReference, ...InclusionArguments<Reference>]
  : [] extends ArgumentsOf<Written>
    ? Written
    : readonly [Written, ...ArgumentsOf<Written>];

type CheckedLine<Line> = { readonly [Index in keyof Line]: CheckedItem<Line[Index]> };

export type DeclareScenarios = <const Lines extends readonly (readonly Item[])[]>(
  lines: Lines & NoInfer<{ readonly [Index in keyof Lines]: CheckedLine<Lines[Index]> }>,
) => void;

/** It has no call signature, since a parameter such as `times = 1` would take its type from that, not from its default. */
export type WordBodies = Record<string, CallableFunction>;

type ArgumentsOfWord<Body> = Body extends (...args: infer Args) => unknown ? OrHandles<Args> : never;

/** A word of a vocabulary. Calling it declares a `describe` or a test. */
export interface Word<Args extends unknown[]> {
  (...args: Args): void;
  readonly only: (...args: Args) => void;
  readonly skip: (...args: Args) => void;
}

/** What `specDsl` returns: its words, by name. */
export type Vocabulary<Contexts, Expectations> = {
  readonly [Name in keyof Contexts]: Word<FollowedBy<ArgumentsOfWord<Contexts[Name]>, () => void>>;
} & {
  readonly [Name in keyof Expectations]: Word<ArgumentsOfWord<Expectations[Name]>>;
};
