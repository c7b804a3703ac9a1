import { define, handleFor, type Define, type GivenOptions } from "./given";
import { asHandle, isNamedHandle, type Given } from "./handle";
import { readValue } from "./read";

export interface SubjectFunction extends Define {
  <Value>(factory: (outer: () => Value) => Value, options?: GivenOptions<Value>): Given<Value>;
  /** Reads the subject of the running test. */
  <Value = unknown>(): Value;
}

/**
 * Defines the lazy value named `subject`, on which `itIsExpected` works. With a name, it defines
 * that value and points `subject` at it. With no arguments, it reads the subject.
 */
export const subject = asHandle("subject", (...args: unknown[]): unknown => {
  if (args.length === 0) return readValue("subject");
  const [first, second, third] = args;
  const isNamed = typeof first === "string" || (isNamedHandle(first) && typeof second === "function");
  const definition = define("subject", "plain", isNamed ? [first, second, third] : ["subject", first, second]);
  const handle = handleFor(definition.name);
  if (definition.name !== "subject") definition.asSubject = define("subject", "plain", ["subject", handle]);
  return handle;
}) as unknown as SubjectFunction;
