import type { CallSite } from "../base/errors/call-site";
import { misuse, requireAtMost, wrongArgument } from "../base/errors/misuse";
import { getOrCreate, sharedState } from "../base/modules/state";
import { isList, typeTagOf } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { currentScope, failFile, requireCollecting, type Scope } from "../jest/circus";
import { afterCollection, markTests, type Mark } from "../jest/lifecycle";
import { markWithReason } from "./reasons";
import { TestIndex } from "./select-tests";

/**
 * Says which tests a {@link mark} is for. A test's path is its titles below the `describe` that has the mark,
 * joined by ` > `.
 *
 * - A string is one whole title, or several in a row. For the path `keys > may be binary`, that is `"keys"`,
 *   `"may be binary"` or `"keys > may be binary"`, but not `"binary"`. Letter case counts.
 * - A RegExp is tried on the whole path.
 * - A list holds one or more of those. Each must choose a test.
 *
 * @example
 * ```ts
 * import { mark, type TestSelector } from "jest-behaves";
 *
 * const unsupported: TestSelector = ["keys > may be binary", /^expir/];
 * mark.skip(unsupported, "this store has neither");
 *
 * describe("keys", () => {
 *   it("may be text", () => expect("a").toBe("a"));
 *   it("may be binary", () => expect("text").toBe("binary"));
 * });
 * it("expires a key", () => expect("kept").toBe("gone"));
 * ```
 */
export type TestSelector = string | RegExp | readonly (string | RegExp)[];

/**
 * The two kinds of {@link mark}.
 *
 * @example
 * ```ts
 * import { mark, type MarkKinds } from "jest-behaves";
 *
 * const kind: keyof MarkKinds = process.platform === "win32" ? "skip" : "failing";
 * mark[kind]("adds tenths", "floats are binary");
 *
 * it("adds tenths", () => expect(0.1 + 0.2).toBe(0.3));
 * ```
 */
export interface MarkKinds {
  /**
   * Skips the chosen tests of the current `describe`, as `$skip` skips a row. Jest reports them as skipped and
   * runs none of their hooks. A `todo` stays one. See {@link mark} for the rules of both kinds.
   *
   * @param which A title, a RegExp or a list of those: see {@link TestSelector}.
   * @param reason Why. The command `jest-behaves` lists it after the run.
   * @throws If `which` or `reason` is empty or of another kind, or if tests are already running.
   * @example
   * ```ts
   * import { mark } from "jest-behaves";
   *
   * const aList = sharedExamples("a list", (list: readonly number[]) => {
   *   it("has a length", () => expect(list).toHaveLength(1));
   *   it("can grow", () => expect(Object.isFrozen(list)).toBe(false));
   * });
   *
   * itBehavesLike(aList, Object.freeze([1]), customize(() => mark.skip("can grow", "it is frozen")));
   * ```
   */
  skip(which: TestSelector, reason: string): void;

  /**
   * Expects the chosen tests of the current `describe` to fail, as `$failing` does for a row. One that passes
   * fails, with the mark's line and reason. See {@link mark} for the rules of both kinds.
   *
   * @remarks
   * As with Jest's `test.failing`, it is the test's body that must fail: by throwing, by timing out, or by a
   * snapshot that does not match. A failure of a hook, a wrapper, a teardown or `expect.assertions` still
   * fails the test.
   *
   * @param which A title, a RegExp or a list of those: see {@link TestSelector}.
   * @param reason Why. The command `jest-behaves` lists it after the run.
   * @throws If `which` or `reason` is empty or of another kind, or if tests are already running.
   * @example
   * ```ts
   * import { mark } from "jest-behaves";
   *
   * mark.failing("0.1 + 0.2 is 0.3", "floats are binary");
   *
   * where([
   *   { a: 1, b: 2, sum: 3 },
   *   { a: 0.1, b: 0.2, sum: 0.3 },
   * ]).it(":a + :b is :sum", ({ a, b, sum }) => expect(a + b).toBe(sum));
   * ```
   */
  failing(which: TestSelector, reason: string): void;
}

/**
 * Skips tests, or expects them to fail, from outside. Use it for tests that you cannot edit: those of a shared
 * group, or the cases of a published file.
 *
 * @remarks
 * - A mark belongs to the `describe` or `customize` that it is called in. It reaches plain tests, groups, rows,
 *   cases of files and doc examples there, whether they are declared before or after it.
 * - An entry that chooses no test fails the file, at the mark's line, with the nearest title. So a list of
 *   exceptions cannot go stale. A test that `-t`, `.only` or `.skip` leaves out still counts as chosen.
 * - Skipping wins over failing.
 * - A mark changes no title. The snapshots and golden files of a marked test are neither written nor called
 *   obsolete, even under `-u`.
 * - The command `jest-behaves` ends with a line for each reason, with its count of tests and its `file:line`.
 *
 * @example
 * ```ts
 * import { mark } from "jest-behaves";
 *
 * const aStore = sharedExamples("a store", (make: () => Map<unknown, number>) => {
 *   it("keeps a value", () => expect(make().set("a", 1).get("a")).toBe(1));
 *   it("compares keys by content", () => expect(make().set([1], 1).get([1])).toBe(1));
 * });
 *
 * itBehavesLike(
 *   aStore,
 *   () => new Map(),
 *   customize(() => mark.failing(/by content/, "a Map compares keys by identity")),
 * );
 * ```
 */
export const mark: MarkKinds = {
  skip: (...args) => addMark("skip", args),
  failing: (...args) => addMark("failing", args),
};

/** Searching all the titles for the nearest takes time, and a renamed file of cases makes every entry stale. */
const MOST_ADVISED = 10;

interface Entry {
  readonly selector: string | RegExp;
  readonly mark: Mark & { site: CallSite };
}

const entries = sharedState("mark entries", () => new Map<Scope, Entry[]>());

function addMark(kind: Mark["kind"], args: readonly unknown[]): void {
  const [call, [which, reason]] = [`mark.${kind}`, args];
  requireCollecting(call, kind === "skip" ? " To skip the running test, call skip(reason)." : "");
  requireAtMost(call, 2, args, "Put several titles in a list.");
  const selectors = isList(which) ? [...which] : [which];
  if (selectors.length === 0 || !selectors.every(isSelector))
    throw wrongArgument(call, "a title, a RegExp or a list of one or more of those", which);
  const made = markWithReason(call, kind, reason);
  if (entries.size === 0) afterCollection(applyMarks);
  const ofScope = getOrCreate(entries, currentScope(), () => []);
  for (const selector of selectors) ofScope.push({ selector, mark: made });
}

function isSelector(value: unknown): value is string | RegExp {
  return typeof value === "string" ? value !== "" : typeTagOf(value) === "RegExp";
}

function applyMarks(): void {
  let stale = 0;
  for (const [scope, ofScope] of entries) {
    const index = new TestIndex(scope);
    for (const { selector, mark } of ofScope) {
      const tests = index.select(selector);
      for (const test of tests) markTests(test, mark);
      if (tests.length > 0) continue;
      const problem = `The mark.${mark.kind} at ${String(mark.site)} chooses no test with ${print(selector)}.`;
      failFile(misuse(++stale > MOST_ADVISED ? problem : `${problem} ${index.adviseOn(selector)}`, mark.site));
    }
  }
}
