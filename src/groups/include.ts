import { CallSite } from "../base/errors/call-site";
import {
  addDescribe,
  childrenOf,
  currentScope,
  requireCollecting,
  testsIn,
  withModes,
  type Mode,
} from "../jest/circus";
import type { Include, PlainReference } from "./body-types";
import { warnOfEmptyGroup } from "./empty-group-warning";
import { include, titleOf, toInclusionRequest, type InclusionRequest } from "./inclusion";
import type { InclusionArguments } from "./types";

// An editor shows the comment of a function's first signature, so each of these repeats the plain one to carry its own.

interface ItBehavesLike extends Include {
  /**
   * Runs a shared group in a `describe` of its own, titled `behaves like <name>`.
   *
   * @example
   * ```ts
   * const aRange = sharedExamples("a range", (length: number) => {
   *   const range = given("range", () => Array.from({ length }, (_, index) => index));
   *
   *   it("has its length", () => expect(range()).toHaveLength(length));
   * });
   *
   * itBehavesLike(aRange, 0); // behaves like a range (0)
   * itBehavesLike("a range", 3); // behaves like a range (3)
   * ```
   *
   * @remarks
   * The group's hooks and lazy values stay inside that `describe`. To override one of its values, pass
   * {@link customize} as the last argument. A bare function is an argument like any other.
   *
   * The title is `behaves like <name>`, then any primitive arguments in brackets, then the label of the customisation.
   * Strings are quoted, and cut at 40 characters. A title that the current `describe` already has, in any letter case,
   * gets ` #2`. Jest stores snapshots under titles, so these rules hold in every release.
   *
   * A group that declares no test gets a warning.
   *
   * @param group The name or the handle of the group.
   * @param args The arguments of its body and then, if wanted, a customisation.
   * @throws If no group of that name is visible here. The error suggests the nearest name.
   * @throws If the body is `async` or a generator. With a handle, the compiler rejects an `async` body too.
   * @throws If groups are nested more than 50 levels deep.
   * @throws If it is called while tests are running.
   */
  <Reference extends PlainReference>(group: Reference, ...args: InclusionArguments<Reference>): void;
  /** The same, and runs only these tests, as `describe.only` does. */
  only: Include;
  /** The same, and skips these tests, as `describe.skip` does. */
  skip: Include;
}

interface IncludeExamples extends Include {
  /**
   * Runs a shared group in the current `describe`, which gets its tests, hooks and lazy values.
   *
   * @example
   * ```ts
   * const aList = sharedExamples("a list", () => {
   *   const list = given.required<unknown[]>("list");
   *
   *   it("starts empty", () => expect(list()).toEqual([]));
   * });
   *
   * describe("a new array", () => {
   *   given("list", () => []);
   *   includeExamples(aList);
   * });
   * ```
   *
   * @remarks
   * It adds no `describe` and no title. So two groups that are included in one `describe` share their lazy values.
   * {@link itBehavesLike} gives each its own.
   *
   * @param group The name or the handle of the group.
   * @param args The arguments of its body and then, if wanted, a customisation.
   * @throws If it defines a lazy value that an earlier group with tests has defined in this `describe`.
   * Those tests would get the later value. `given.default` and `given.required` never clash.
   * @throws For all that {@link itBehavesLike} throws for.
   */
  <Reference extends PlainReference>(group: Reference, ...args: InclusionArguments<Reference>): void;
}

interface IncludeContext extends Include {
  /**
   * Adds the hooks and lazy values of a shared context to the current `describe`.
   *
   * @example
   * ```ts
   * sharedContext("with items", (length: number) => {
   *   given("items", () => Array.from({ length }, (_, index) => index));
   * });
   *
   * describe("a long list", () => {
   *   includeContext("with items", 25);
   *
   *   it("has them all", () => expect(given.get("items")).toHaveLength(25));
   * });
   * ```
   *
   * @remarks
   * Several contexts in one `describe` may define the same lazy value. The later one wins, and can call `outer()`
   * for the earlier one's.
   *
   * @param group The name or the handle of the context.
   * @param args The arguments of its body and then, if wanted, a customisation.
   * @throws For all that {@link includeExamples} throws for.
   */
  <Reference extends PlainReference>(group: Reference, ...args: InclusionArguments<Reference>): void;
}

/** Runs a shared group in a `describe` of its own, titled `behaves like <name>`. */
export const itBehavesLike: ItBehavesLike = withModes((mode) =>
  includer("itBehavesLike", (request) => {
    if (!behaveLike(request, mode)) warnOfEmptyGroup(request);
  }),
);

/** Runs a shared group in the current `describe`, which gets its tests, hooks and lazy values. */
export const includeExamples: IncludeExamples = includer("includeExamples", (request) => include(request, true));

/** Adds the hooks and lazy values of a shared context to the current `describe`. */
export const includeContext: IncludeContext = includer("includeContext", (request) => include(request, true));

/** Includes a group in a `describe` of its own, and tells whether that has any test. */
export function behaveLike(request: InclusionRequest, mode?: Mode): boolean {
  addDescribe(`behaves like ${titleOf(request)}`, () => include(request, false), mode);
  return testsIn(childrenOf(currentScope()).at(-1)).length > 0;
}

function includer(call: string, run: (request: InclusionRequest) => void): Include {
  return (group: unknown, ...args: unknown[]) => {
    requireCollecting(call);
    run(toInclusionRequest(call, group, args, new CallSite()));
  };
}
