import { ignoreRejection, isThenable } from "../base/async/eventually";
import { CallSite } from "../base/errors/call-site";
import { misuse, requireAtMost, requireFunction } from "../base/errors/misuse";
import { getOrCreate, sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import { currentScope, declaredAround, requireCollecting, type Scope } from "../jest/circus";
import { skipTestsWhere, waitForBeforeAll } from "../jest/lifecycle";
import { withPerDescribeValuesOnly } from "../values/stores";

interface Condition {
  readonly ask: () => unknown;
  readonly site: CallSite;
}

const conditions = sharedState("conditions", () => new Map<Scope, Condition[]>());

/**
 * Skips each test of the current `describe` for which `condition` is true. It is asked as the test
 * is about to start, after the `beforeAll` hooks, and can read per-describe values.
 *
 * @example
 * skipWhen(() => !db().hasTransactions);
 */
export function skipWhen(...args: [condition: () => boolean]): void {
  const [ask] = args;
  requireCollecting("skipWhen");
  requireAtMost("skipWhen", 1, args, "It applies to all the tests of its describe.");
  requireFunction("skipWhen", "a function that returns true or false", ask, "Write skipWhen(() => condition).");
  getOrCreate(conditions, currentScope(), () => (waitForBeforeAll(), [])).push({ ask, site: new CallSite() });
  skipTestsWhere(shouldSkip);
}

function shouldSkip(test: Scope): boolean {
  return declaredAround(test, conditions).some((condition) => holds(condition, test));
}

function holds({ ask, site }: Condition, test: Scope): boolean {
  const answer = withPerDescribeValuesOnly(test, "The condition of skipWhen", ask);
  if (typeof answer === "boolean") return answer;
  if (isThenable(answer)) ignoreRejection(answer);
  const advice = isThenable(answer) ? " Await what it needs in given.perDescribe or beforeAll." : "";
  const got = isThenable(answer) ? "a promise" : print(answer);
  throw misuse(`The condition of skipWhen at ${String(site)} returned ${got}. Return true or false.${advice}`, site);
}
