import { define, handleFor } from "./given";
import type { GivenOptions } from "./given-types";
import { asHandle, isNamedHandle, type Given } from "./handle";
import { readValue } from "./read";

export interface SubjectFunction {
  /**
   * Defines the lazy value named `subject`: the thing under test, which `itIsExpected` and `its` check.
   *
   * @example
   * ```ts
   * const cart = subject("cart", (): string[] => []);
   *
   * itIsExpected.toEqual([]);
   *
   * it("has two names", () => expect(subject()).toBe(cart()));
   * ```
   *
   * @remarks
   * It is built, overridden and torn down like any value of {@link given}.
   *
   * With a name or a handle first, it defines that value and points `subject` at it. A later `subject` leaves the
   * named value alone. If the name is new, `outer()` gives the outer subject.
   *
   * @throws For all that {@link given} throws for.
   */
  <Value>(factory: (outer: () => Value) => Value, options?: GivenOptions<Value>): Given<Value>;
  /**
   * Reads the subject of the running test. The compiler cannot see its definition, so state the type.
   *
   * @example
   * ```ts
   * subject(() => new Set([1]));
   *
   * it("has one item", () => expect(subject<Set<number>>().size).toBe(1));
   * ```
   *
   * @throws If the test has no subject, or no test is running.
   */
  <Value = unknown>(): Value;
  <Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value>,
    options?: GivenOptions<NoInfer<Value>>,
  ): Given<Value>;
  <Value>(name: string, factory: (outer: () => Value) => Value, options?: GivenOptions<Value>): Given<Value>;
}

/** Defines the lazy value named `subject`: the thing under test, which `itIsExpected` and `its` check. */
export const subject = asHandle("subject", (...args: unknown[]): unknown => {
  if (args.length === 0) return readValue("subject");
  const [first, second, third] = args;
  const isNamed = typeof first === "string" || (isNamedHandle(first) && typeof second === "function");
  const definition = define("subject", "plain", isNamed ? [first, second, third] : ["subject", first, second]);
  const handle = handleFor(definition.name);
  if (definition.name !== "subject") definition.asSubject = define("subject", "plain", ["subject", handle]);
  return handle;
}) as unknown as SubjectFunction;
