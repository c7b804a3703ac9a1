import type { Given, Marks, MatcherLike, Table } from "../../src/engine";

export const TYPE_NAMES = [
  "array",
  "bigint",
  "boolean",
  "function",
  "null",
  "number",
  "object",
  "string",
  "symbol",
  "undefined",
] as const;

export type Class = abstract new (...args: never) => unknown;

/** The keys of a row of {@link followSpec}. Any but `output` counts as absent if it is `undefined`. */
export interface SpecClaims {
  /** The arguments of the call. */
  input: readonly unknown[];
  /** The result, by `toEqual`'s rules, or a matcher for it. `undefined` is a claim like any other. */
  output?: unknown;
  /** How far the result may be from a numeric `output`, inclusive. */
  maxDelta?: number | undefined;
  /** The result equals one of these. */
  outputIn?: readonly unknown[] | undefined;
  /** A class, a name that `typeof` gives, `"array"` or `"null"`. */
  outputType?: (typeof TYPE_NAMES)[number] | (string & {}) | Class | undefined;
  /** `[lowest, highest]`, both included. */
  outputRange?: readonly (number | bigint)[] | undefined;
  /** The call throws or rejects: a class, a class name, a part of the message, a RegExp or a matcher. */
  throws?: Class | string | RegExp | MatcherLike | undefined;
}

/** One call of a function, and what must come of it: {@link SpecClaims}, each of which may be a lazy value, and marks. */
export type SpecRow = { [Key in keyof SpecClaims]: SpecClaims[Key] | Given<SpecClaims[Key]> } & Marks;

/** A table's columns are checked when it runs, since those of a file have no types. */
export type Spec = readonly SpecRow[] | Pick<Table<object>, "rows" | "toMarkdown">;

/** The options of {@link followSpec}. */
export interface SpecOptions {
  /**
   * How many times to call the function for each row. Every call is checked. If a call changes its
   * arguments, the later calls get copies of them as they were.
   *
   * @defaultValue `1`
   */
  repeat?: number | undefined;
}
