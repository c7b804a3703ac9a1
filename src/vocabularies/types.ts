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

export type ScenarioLines = readonly (readonly Item[])[];

export type CheckedLines<Lines> = { readonly [Index in keyof Lines]: CheckedLine<Lines[Index]> };

export type DeclareScenarios = <const Lines extends ScenarioLines>(lines: Lines & NoInfer<CheckedLines<Lines>>) => void;

/** It has no call signature, since a parameter such as `times = 1` would take its type from that, not from its default. */
export type WordBodies = Record<string, CallableFunction>;

type ArgumentsOfWord<Body> = Body extends (...args: infer Args) => unknown ? OrHandles<Args> : never;

/** A word that {@link specDsl} has made. Calling a context word declares a `describe`, and an expectation word a test. */
export interface Word<Args extends unknown[]> {
  (...args: Args): void;
  /** The same, and runs only what it declares, as `.only` does in Jest. */
  readonly only: (...args: Args) => void;
  /** The same, and skips what it declares. */
  readonly skip: (...args: Args) => void;
}

/** What {@link specDsl} returns: a {@link Word} for each function. A context word takes a block after its own arguments. */
export type Vocabulary<Contexts, Expectations> = {
  readonly [Name in keyof Contexts]: Word<FollowedBy<ArgumentsOfWord<Contexts[Name]>, () => void>>;
} & {
  readonly [Name in keyof Expectations]: Word<ArgumentsOfWord<Expectations[Name]>>;
};
