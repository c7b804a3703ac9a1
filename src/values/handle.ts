import { sharedKey, sharedState } from "../base/modules/state";
import { MAX_LENGTH_IN_TITLE, oneLine, print } from "../base/text/print";

declare const valueType: unique symbol;

/**
 * The handle of a lazy value. Call it to read the value in the running test.
 *
 * @remarks
 * A handle stands for the name, not for one definition, so it gives whichever definition wins in that test.
 * Pass it uncalled to override the value, as a table's cell, or as the argument of a matcher or of a word.
 */
export interface Given<Value> {
  /** Gives the value of the running test, and builds it if this is the first read. */
  (): Value;
  /** The name of the lazy value. */
  readonly name: string;
  readonly [valueType]: true;
}

/** Arguments, each of which may also be the handle of such a value, or of a promise of one. */
export type OrHandles<Args> = { [Index in keyof Args]: Args[Index] | Given<Args[Index] | PromiseLike<Args[Index]>> };

const HANDLE = Symbol.for(sharedKey("handle"));

/** The first handle named "subject" is the `subject` function itself. It exists in every file, and so proves no use of values. */
let hasSubject = false;

const state = sharedState("handles", () => ({ hasValues: false }));

/** Whether the test file has defined a lazy value. Until then, no data need be searched for a handle. */
export function hasLazyValues(): boolean {
  return state.hasValues;
}

/** Marks `read` as the handle of the value `name`. An anonymous one comes from `lazy`, and cannot be overridden. */
export function asHandle<Value>(name: string, read: () => Value, kind: "named" | "anonymous" = "named"): Given<Value> {
  state.hasValues ||= name !== "subject" || hasSubject;
  hasSubject ||= name === "subject";
  // A function's length is 0, so `expect(items).toHaveLength(0)` would pass where `items()` was meant.
  const length = { value: undefined };
  return Object.defineProperties(read, { name: { value: name }, length, [HANDLE]: { value: kind } }) as Given<Value>;
}

/** Whether `value` is the handle of a lazy value, as `given`, `subject` and `lazy` return. */
export function isHandle(value: unknown): value is Given<unknown> {
  return typeof value === "function" && HANDLE in value;
}

export function isNamedHandle(value: unknown): value is Given<unknown> {
  return isHandle(value) && (value as { [HANDLE]?: string })[HANDLE] === "named";
}

/** A handle's value; anything else as it is. */
export function readIfHandle(valueOrHandle: unknown): unknown {
  return isHandle(valueOrHandle) ? valueOrHandle() : valueOrHandle;
}

/** A value as a title shows it. A handle shows its name, and is not read. */
export function showInTitle(value: unknown): string {
  return isHandle(value) ? oneLine(value.name) : print(value, MAX_LENGTH_IN_TITLE);
}
