// The signatures of `given`. Each way to define a value has two: by handle, which keeps the type, and by name.
// An editor shows the comment of the first for both.
import type { Given } from "./handle";

/** The options of {@link given}, `given.eager`, `given.default` and {@link subject}. */
export interface GivenOptions<Value> {
  /**
   * Cleans the value up when its test has ended.
   *
   * @example
   * ```ts
   * const open = new Set<string>();
   * const file = given("file", () => (open.add("notes.txt"), "notes.txt"), { teardown: (name) => open.delete(name) });
   *
   * it("opens the file", () => expect(open.has(file())).toBe(true));
   * it("has closed it since", () => expect(open.size).toBe(0));
   * ```
   *
   * @remarks
   * - It belongs to one definition, and runs only if that definition was built.
   * - If the value is a promise, it gets the resolved value. It does not run if the promise rejects.
   * - A thenable that is no promise, such as a query builder, is never awaited for the teardown's sake.
   *   The teardown gets what the test's first `await` got. If the test never awaited it, or it is frozen, it gets the thenable.
   * - Teardowns run after your `afterEach` hooks, last built first. Each is awaited, and all run even if one throws.
   * - Each has as long as a hook. One that hangs fails the test with its name and line, and the others still run.
   */
  teardown?: (value: Awaited<Value>) => unknown;
}

/** The options of `given.perDescribe`. */
export interface PerDescribeOptions<Value> {
  /** Cleans the value up after the `afterAll` hooks of the `describe`, last built first. If it fails, so does the file. */
  teardown?: (value: Awaited<Value>) => unknown;
  /**
   * How many milliseconds the factory may take.
   *
   * @defaultValue As long as a hook.
   */
  timeout?: number;
}

export interface GivenFunction {
  /**
   * Defines a lazy value: one that is built on its first read, once for each test.
   *
   * @example
   * ```ts
   * const name = given("name", () => "Tracy");
   * const user = given("user", () => ({ name: name(), isValid: name().length > 1 }));
   *
   * it("is valid", () => expect(user().isValid).toBe(true));
   *
   * describe("with a short name", () => {
   *   given(name, (outer) => outer().slice(0, 1));
   *
   *   it("is invalid", () => expect(user()).toEqual({ name: "T", isValid: false }));
   * });
   * ```
   *
   * @remarks
   * It returns a handle. Call that in a test, a `beforeEach`, an `afterEach` or another factory to read the value.
   *
   * Building:
   *
   * - Each test builds its own value, and so does each retry and each concurrent test.
   * - `undefined` and promises are kept as they are. A throw is not kept, so the next read runs the factory again.
   *
   * Overriding:
   *
   * - An inner `describe` overrides a value by defining the same name. Everything that reads the name then gets the
   *   new value, also values and hooks that are defined further out.
   * - Within one `describe` the later definition wins, for all of its tests. Tests between two definitions get a warning.
   * - Pass the handle in place of the name to have the type checked. If the first factory gives an empty list,
   *   write its type: `(): Item[] => []`.
   * - The factory's argument, `outer`, gives the value that this definition replaces.
   *
   * Limits:
   *
   * - A cycle through an `await` fails once half of the test's timeout has passed, since a factory may read a promise
   *   that it never waits for. Before Jest 30.5 it must start in an `async` function that is not compiled away;
   *   any other such cycle times out.
   * - Among concurrent tests, a read from a callback that cannot be traced to one of them throws. It never gives another test's value.
   * - From Jest 30.5 on, a read by a test that has timed out throws. Before that, it gets the value of the next test.
   * - given2's prefixes mean nothing here. A name that starts with `!` fails the file if no test builds it.
   *
   * @throws If the name is blank, the factory or the teardown is no function, or an option is unknown.
   * @throws If it is called while tests are running.
   * @throws From the handle, in a `describe` body, `beforeAll` or `afterAll`, where no test is running.
   * @throws From the handle, if the test has no such value, or the value depends on itself. The error shows `a -> b -> a`.
   * @throws From `outer`, if the definition replaces nothing.
   */
  <Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value>,
    options?: GivenOptions<NoInfer<Value>>,
  ): Given<Value>;
  <Value>(name: string, factory: (outer: () => Value) => Value, options?: GivenOptions<Value>): Given<Value>;

  /**
   * Defines a lazy value that is also built, and awaited, in a `beforeEach` at this place. Its handle gives the resolved value.
   *
   * @example
   * ```ts
   * const settings = given.eager("settings", async () => ({ theme: "dark" }));
   *
   * it("needs no await", () => expect(settings().theme).toBe("dark"));
   * ```
   *
   * @remarks
   * - Use it for set-up that must happen even if no test reads the value, and for async values.
   * - It is built for concurrent tests too, although Jest runs no hooks for them.
   * - An override is eager as well. If it calls `outer()` while that is still a promise, it stops there,
   *   and runs again once the promise has resolved.
   *
   * @throws From the handle, if the promise has not resolved yet, as in an earlier hook or in an `aroundEach` before `run()`.
   * @throws For all that {@link given} throws for.
   */
  eager<Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value | PromiseLike<Value>>,
    options?: GivenOptions<NoInfer<Value>>,
  ): Given<Value>;
  eager<Value>(
    name: string,
    factory: (outer: () => Value) => Value | PromiseLike<Value>,
    options?: GivenOptions<Value>,
  ): Given<Value>;

  /**
   * Defines a lazy value that applies only where nothing else defines the name. A shared group uses it for what its host may set.
   *
   * @example
   * ```ts
   * const aPager = sharedExamples("a pager", (expected: number) => {
   *   const pageSize = given.default("pageSize", () => 10);
   *
   *   it("has its page size", () => expect(pageSize()).toBe(expected));
   * });
   *
   * itBehavesLike(aPager, 10);
   *
   * describe("with small pages", () => {
   *   given("pageSize", () => 2);
   *   itBehavesLike(aPager, 2);
   * });
   * ```
   *
   * @remarks
   * It gives way to any enclosing `describe`, to a customisation and to a table's column. Their `outer()` gives the default.
   * Of two defaults the outer one wins, but groups that share a `describe` each keep their own.
   *
   * @throws For all that {@link given} throws for.
   */
  default<Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value>,
    options?: GivenOptions<NoInfer<Value>>,
  ): Given<Value>;
  default<Value>(name: string, factory: (outer: () => Value) => Value, options?: GivenOptions<Value>): Given<Value>;

  /**
   * Declares a lazy value that the host of a shared group must define, and returns its handle.
   *
   * @example
   * ```ts
   * const aCollection = sharedExamples("a collection", () => {
   *   const items = given.required<Set<number>>("items");
   *
   *   it("starts empty", () => expect(items().size).toBe(0));
   * });
   *
   * describe("Set", () => {
   *   given("items", () => new Set());
   *   itBehavesLike(aCollection);
   * });
   * ```
   *
   * @remarks
   * If nothing defines it, every test of the group fails, even one that does not read it. The failure names the value,
   * the group and the line that includes it.
   *
   * The compiler cannot see the host's definition, so state the type: `given.required<Cart>("cart")`.
   *
   * @throws If the name is blank, or if it is called while tests are running.
   */
  required<Value = unknown>(name: string | Given<Value>): Given<Value>;

  /**
   * Defines one value for all the tests of the `describe`. It is built, and awaited, in a `beforeAll` at this place.
   *
   * @example
   * ```ts
   * let starts = 0;
   * const server = given.perDescribe("server", async () => ({ id: ++starts, isUp: true }), {
   *   teardown: (started) => (started.isUp = false),
   * });
   *
   * it("starts the server", () => expect(server().isUp).toBe(true));
   * it("starts it only once", () => expect(server().id).toBe(1));
   * ```
   *
   * @remarks
   * - Tests can read it, and so can later `beforeAll` hooks, `afterAll` hooks and the conditions of `skipWhen`.
   * - Its factory may read other per-describe values, and call `outer()`.
   * - An inner `describe` may override it, for each test or for itself. That does not rebuild outer values that were built from it.
   * - An override that calls `outer()` while that is still a promise stops there, and runs again once it has resolved.
   * - If the factory fails, so does every test of the `describe`.
   * - Before Jest 30.5, concurrent tests would start ahead of it. There they run one at a time.
   *
   * @throws From the factory, if it reads a value that each test builds for itself.
   * @throws From the handle, outside the `describe` or before the value has been built.
   * @throws If `timeout` is no positive number, and for the bad arguments that {@link given} throws for.
   */
  perDescribe<Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value | PromiseLike<Value>>,
    options?: PerDescribeOptions<NoInfer<Value>>,
  ): Given<Value>;
  perDescribe<Value>(
    name: string,
    factory: (outer: () => Value) => Value | PromiseLike<Value>,
    options?: PerDescribeOptions<Value>,
  ): Given<Value>;

  /**
   * Reads a lazy value by its name, where no handle is at hand.
   *
   * @example
   * ```ts
   * given("port", () => 8080);
   *
   * it("reads by name", () => expect(given.get<number>("port")).toBe(8080));
   * ```
   *
   * @remarks
   * A value is no field of `given`: reading or assigning `given.port` throws.
   *
   * @throws If it gets a handle, which you call instead.
   * @throws Wherever the value's handle would, as for a name that the test does not have.
   */
  get<Value = unknown>(name: string): Value;
}
