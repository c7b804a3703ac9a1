import { isThenable, settle, type Eventually } from "../../base/async/eventually";
import { isErrorLike, messageOf } from "../../base/errors/amend";
import { CallSite } from "../../base/errors/call-site";
import { placeOf } from "../../base/errors/frames";
import { misuse, requireNonGenerator, requireFunction } from "../../base/errors/misuse";
import { bullet, count } from "../../base/text/print";
import { requireRunner } from "../../jest/circus";
import { mustBeAwaited } from "../../jest/expect";
import { asAssertionFailure, asMatcherError, isAssertionFailure, isMatcherError } from "../compose/errors";
import { softExpect, type SoftExpect } from "./soft-expect";
import { labelled, openSteps } from "./step-labels";

interface Failure {
  error: unknown;
  site: CallSite;
}

/**
 * For an async block, runs every expectation that is made with the `expect` which it passes, then fails
 * with all that failed. A test that does not await the result fails.
 *
 * @throws If `block` is no function, or is a generator. Outside Jest's runner.
 * @example
 * ```ts
 * import { aggregateFailures } from "jest-behaves";
 *
 * await aggregateFailures(async (expect) => {
 *   await expect(Promise.resolve(200)).resolves.toBe(200);
 *   expect("ok").toHaveLength(2);
 * });
 * ```
 */
export function aggregateFailures(block: (expect: SoftExpect) => PromiseLike<unknown>): Promise<void>;
/**
 * Runs every expectation that is made with the `expect` which it passes, then fails with all that failed. Each
 * failure has its line, and the labels of the steps around it.
 *
 * @remarks
 * - Expectations that use the global `expect` are not collected: the first to fail ends the block.
 * - An error that ends the block is listed after the failures so far. With none so far, it is thrown as it is.
 * - If the block or one of its expectations is async, the result is a promise. A test that does not await it fails.
 *
 * @throws If `block` is no function, or is a generator. Outside Jest's runner.
 * @example
 * ```ts
 * import { aggregateFailures } from "jest-behaves";
 *
 * const order = { status: "open", items: [] };
 * const confirm = () =>
 *   aggregateFailures((expect) => {
 *     expect(order.status).toBe("paid");
 *     expect(order.items).toHaveLength(1);
 *   });
 *
 * expect(confirm).toThrow("2 failures in aggregateFailures");
 * ```
 */
export function aggregateFailures(block: (expect: SoftExpect) => void): void;
export function aggregateFailures(block: (expect: SoftExpect) => unknown): Eventually<void> {
  requireRunner("aggregateFailures");
  requireFunction("aggregateFailures", "a function that takes an expect", block);
  requireNonGenerator("The function of aggregateFailures", block);
  // A slot for each expectation, so that async failures are listed in written order.
  const slots: (Failure | undefined)[] = [];
  const running: PromiseLike<void>[] = [];
  let isOver = false;
  let crash: { error: unknown } | undefined;

  const expect = softExpect((assert) => {
    if (isOver) return assert();
    const [slot, site, steps] = [slots.push(undefined) - 1, new CallSite(), openSteps.current ?? []];
    const outcome = settle(assert, ignore, (error) => {
      slots[slot] = { error: steps.length > 0 ? labelled(error, steps) : error, site };
    });
    if (isThenable(outcome)) running.push(outcome);
    return outcome;
  });
  const site = new CallSite();
  const finish = (): Eventually<void> => {
    if (running.length > 0) return Promise.all(running.splice(0)).then(finish);
    isOver = true;
    const failures = slots.filter((slot) => slot !== undefined);
    if (crash && failures.length === 0) throw crash.error;
    if (crash) failures.push({ error: crash.error, site: isErrorLike(crash.error) ? new CallSite(crash.error) : site });
    if (failures.length > 0) throw report(failures, site);
  };
  const outcome = settle(
    () => openSteps.run([], () => block(expect)),
    finish,
    (error) => ((crash = { error }), finish()),
  );
  return isThenable(outcome) ? mustBeAwaited("aggregateFailures(...)", outcome) : undefined;
}

function ignore(): void {
  // A passing expectation leaves its slot empty.
}

function report(failures: Failure[], site: CallSite): Error {
  const entries = failures.map(({ error, site: line }, index) =>
    bullet(`${index + 1}) `, `${placeOf(line.userPosition)}\n${messageOf(error)}`),
  );
  const error = misuse(
    [`${count(failures.length, "failure")} in aggregateFailures:`, ...entries].join("\n\n"),
    failures[0]?.site ?? site,
  );
  // With a crash or a refused value among them, a negated matcher around this must not pass.
  const others = failures.filter((each) => !isAssertionFailure(each.error));
  if (others.length === 0) return asAssertionFailure(error);
  const crashes = others.map((each) => each.error).filter((each) => !isMatcherError(each));
  if (crashes.length === 0) return asMatcherError(error);
  // Their messages are in the list, but not their classes, fields and causes.
  const value = crashes.length === 1 ? crashes[0] : new AggregateError(crashes, "Several errors were thrown.");
  return Object.defineProperty(error, "cause", { value, writable: true, configurable: true });
}
