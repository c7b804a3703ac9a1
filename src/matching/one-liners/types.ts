import type { KnownAssertions } from "../types/expect";
import type { Giving } from "../registry/overloads";

/** Every matcher, as a method that declares a test. */
export type OneLinerMatchers = {
  [Name in keyof KnownAssertions<void>]: Giving<KnownAssertions<void>[Name], void>;
};

/** A one-liner that may still be negated. */
export type NegatableOneLiner = OneLinerMatchers & {
  /** Negates the matcher that follows. */
  not: OneLinerMatchers;
};

/** A one-liner that waits for its matcher. */
export type PlainOneLiner = NegatableOneLiner & {
  /** Checks what the promise resolves to. */
  resolves: NegatableOneLiner;
  /** Checks what the promise rejects with. */
  rejects: NegatableOneLiner;
};

/** A one-liner that waits for its matcher, and may still be focused or skipped. */
export type OneLiner = PlainOneLiner & {
  /** Runs only this test, as `it.only` does. */
  only: PlainOneLiner;
  /** Skips this test. */
  skip: PlainOneLiner;
};

/** The type of {@link specify}. */
export interface Specify {
  /**
   * Declares a test of one value, titled by its expectation. The title exists before the test runs, so `-t` finds it.
   *
   * End it with any matcher or with `.to(matcher)`. `.not`, `.resolves` and `.rejects` may come first.
   *
   * @remarks
   * - The value and the arguments may be handles of lazy values. The title then has their names.
   * - A handle's promise is awaited, except under `.resolves` and `.rejects`, which get the promise.
   * - A handle inside an object or a list is read only on the expected side of an equality. Elsewhere, wrap the
   *   whole in `lazy(() => ...)`.
   * - A matcher's own `description` words the title, unless an argument is a handle. Define the matcher above the
   *   one-liner.
   *
   * @throws If it gets a title and a body, for which there is `it`. If it is called inside a test. The file fails if
   *   the one-liner never gets a matcher, and the test fails if the matcher is unknown.
   * @example
   * ```ts
   * const items = given("items", () => ["jam", "tea"]);
   *
   * specify(items).toHaveLength(2); // items is expected to have length 2
   * specify("jam").not.toBe("tea"); // "jam" is expected not to be "tea"
   * ```
   */
  (value: unknown): OneLiner;
  /** Declares a focused test, as `it.only` does. */
  only(value: unknown): PlainOneLiner;
  /** Declares a skipped test. */
  skip(value: unknown): PlainOneLiner;
}

/** The type of {@link its}. */
export interface Its {
  /**
   * Declares a test of a part of the subject, by key or dotted path. Otherwise it is like {@link specify}.
   *
   * @remarks
   * - It awaits the subject.
   * - A key that holds a dot is tried before the path.
   * - A step of the path that is missing fails the test, with or without `.not`.
   * - It calls no method. Comparing one with data is an error.
   *
   * @throws If the path is empty, or is neither text nor a whole number. Otherwise as {@link specify} does.
   * @example
   * ```ts
   * import { its } from "jest-behaves";
   *
   * subject(() => ({ lines: [{ price: 3 }] }));
   *
   * its("lines.0.price").toBe(3); // lines.0.price is expected to be 3
   * ```
   */
  (path: string | number): OneLiner;
  /** Declares a focused test, as `it.only` does. */
  only(path: string | number): PlainOneLiner;
  /** Declares a skipped test. */
  skip(path: string | number): PlainOneLiner;
}
