import { ignoreRejection, isThenable } from "../base/async/eventually";
import { CallSite } from "../base/errors/call-site";
import { misuse, requireAtMost, requireFunction } from "../base/errors/misuse";
import { getOrCreate, sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import { currentScope, declaredAround, requireCollecting, type Scope } from "../jest/circus";
import { skipTestsWhere, waitForBeforeAll, type Mark } from "../jest/lifecycle";
import { withPerDescribeValuesOnly } from "../values/stores";
import { withUpcomingTest } from "./current-test";
import { markWithReason } from "./reasons";

interface Condition {
  readonly ask: () => unknown;
  readonly mark: Mark & { site: CallSite };
}

const conditions = sharedState("conditions", () => new Map<Scope, Condition[]>());

/**
 * Skips each test of the current `describe` for which `condition` is true. The condition is asked as the test is
 * about to start, after the `beforeAll` hooks. Jest reports the test as skipped, and runs none of its hooks.
 *
 * @remarks
 * - In the condition, {@link currentTest} is the test that is about to start.
 * - The only lazy values that it can read are those of `given.perDescribe`. Await what it needs in one of those.
 * - It must return `true` or `false`. If it returns anything else, a promise too, or if it throws, the test fails.
 * - It hides no failure: it is not asked again for a retry, nor after a `beforeAll` has failed.
 * - It is not asked about a test that would not run anyway.
 * - Outer conditions are asked first, and the first that holds gives the reason.
 * - It runs between tests, where Jest 30 refuses to load a module. Import what it needs at the top of the file.
 * - Before Jest 30.5, the concurrent tests of the `describe` run one at a time, since Jest would start them ahead
 *   of the `beforeAll` hooks.
 *
 * To decide inside a test, use {@link skip}. To choose tests by title, use {@link mark}.
 *
 * @param condition Says whether to skip the test.
 * @param reason Why. The command `jest-behaves` lists it after the run.
 * @throws If `condition` is no function, as in `skipWhen(true)`; if `reason` is empty; or if tests are already running.
 * @example
 * ```ts
 * import { currentTest, skipWhen } from "jest-behaves";
 *
 * const network = given.perDescribe("network", async () => ({ isUp: false }));
 * skipWhen(() => currentTest().tags.includes("net") && !network().isUp, "we are offline");
 *
 * it("downloads @net", () => expect(network().isUp).toBe(true));
 * it("parses", () => expect(JSON.parse("1")).toBe(1));
 * ```
 */
export function skipWhen(condition: () => boolean, reason?: string): void;
export function skipWhen(...args: [ask: () => boolean, reason?: string]): void {
  const [ask, reason] = args;
  requireCollecting("skipWhen", " To skip the running test, call skip(reason).");
  requireAtMost("skipWhen", 2, args, "It applies to all the tests of its describe.");
  requireFunction("skipWhen", "a function that returns true or false", ask, "Write skipWhen(() => condition).");
  const mark =
    reason === undefined ? { kind: "skip" as const, site: new CallSite() } : markWithReason("skipWhen", "skip", reason);
  getOrCreate(conditions, currentScope(), () => (waitForBeforeAll(), [])).push({ ask, mark });
  skipTestsWhere((test) => declaredAround(test, conditions).find((condition) => holds(condition, test))?.mark);
}

function holds({ ask, mark: { site } }: Condition, test: Scope): boolean {
  const answer = withUpcomingTest(test, () => withPerDescribeValuesOnly(test, "The condition of skipWhen", ask));
  if (typeof answer === "boolean") return answer;
  if (isThenable(answer)) ignoreRejection(answer);
  const advice = isThenable(answer) ? " Await what it needs in given.perDescribe or beforeAll." : "";
  const got = isThenable(answer) ? "a promise" : print(answer);
  throw misuse(`The condition of skipWhen at ${String(site)} returned ${got}. Return true or false.${advice}`, site);
}
