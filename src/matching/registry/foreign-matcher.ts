import { andThen, isThenable, settle, type Eventually } from "../../base/async/eventually";
import { misuse } from "../../base/errors/misuse";
import { isObject } from "../../base/objects/type-checks";
import { clip, print } from "../../base/text/print";
import { phrase, withoutTo } from "../../base/text/words";
import {
  callAsJestDoes,
  isBuiltIn,
  registeredMatchers,
  uncounted,
  type RawMatcher,
  type RawResult,
} from "../../jest/expect";
import { Comparison } from "../compose/comparison";
import { refusalFor } from "../compose/errors";
import { cannotBeNegated, checkNegationOfData, noteUnnegatable, recorded } from "../compose/negating";
import { failure, inside, PASS } from "../compose/rule";
import { judgesThrow, withSharedCall } from "../compose/shared-call";
import { expectation, nameOf } from "../explain/reasons";
import { outerAssertions } from "../host/equalities";
import { handleReader } from "../host/handles";
import { withoutApproving, type ExpectHost } from "../host/host";
import type { AssertionContext, Rule } from "../types/core";
import type { Verdict } from "../types/hooks";
import { unknownMatcher } from "./by-name";
import { definitionOf } from "./register";

/** The registered matcher that `matchers[written]` means. */
export function lookUp(written: string): { name: string; raw: RawMatcher } {
  const prefixed = `to${written.charAt(0).toUpperCase()}${written.slice(1)}`;
  const name = registeredMatchers()[prefixed] || withoutTo(written) !== written ? prefixed : written;
  const raw = registeredMatchers()[name];
  if (!raw) throw unknownMatcher(written, withoutTo);
  if (name.endsWith("InlineSnapshot")) {
    throw misuse(`${name} writes into the line that calls it, so it cannot be a value. Call it on expect(...).`);
  }
  return { name, raw };
}

/** A matcher that is looked up in Jest's registry when it is used: Jest's own, or another package's. */
export class ForeignMatcher implements Rule {
  private readonly isSnapshot: boolean;

  constructor(
    private readonly written: string,
    private readonly args: unknown[],
  ) {
    this.isSnapshot = /[mM]atch\w*Snapshot$/.test(written);
    if (this.isSnapshot) noteUnnegatable();
  }

  describe(): string {
    return phrase(this.written, this.args, handleReader.show);
  }

  checkNegation(negated: boolean): void {
    if (negated && this.isSnapshot) {
      throw cannotBeNegated(lookUp(this.written).name, "any change at all would pass it. Remove the negation.");
    }
    if (negated) checkNegationOfData(this.args, true);
  }

  prepare(_received: unknown, _negated: boolean, { sharedCall: call }: AssertionContext): void {
    if (call && judgesThrow(this.written)) call.isThrowJudged = call.missesRejection = true;
  }

  judge(received: unknown, negated: boolean, assertion: AssertionContext): Eventually<Verdict> {
    const { name, raw } = lookUp(this.written);
    const ours = definitionOf(name);
    if (ours) return ours(this.args, handleReader).judge(received, negated, assertion);
    this.checkNegation(negated || assertion.isNegated);
    if (this.isSnapshot && !this.takesSnapshotTurn(name, assertion)) return PASS;
    const run = (value: unknown): Eventually<Verdict> => this.run(name, raw, value, negated, assertion);
    const runOnCall = ({ sharedCall: call }: AssertionContext): Eventually<Verdict> =>
      !call
        ? run(received)
        : andThen(call.asFunction(), (shared) => {
            const verdict = run(shared);
            // Another package's matcher may wait for the promise.
            if (isThenable(verdict)) call.missesRejection = false;
            return verdict;
          });
    const verdict = judgesThrow(name) ? withSharedCall(this, received, negated, assertion, runOnCall) : run(received);
    return this.isSnapshot ? recorded(name, verdict, assertion) : verdict;
  }

  /** Each evaluation takes the test's next snapshot, so one too many shifts all that follow. */
  private takesSnapshotTurn(name: string, { history, isExplaining }: AssertionContext): boolean {
    if (isExplaining) return false;
    if (history.snapshots?.has(this)) {
      throw misuse(
        `One assertion evaluated ${name} twice, and each time takes the test's next snapshot. ` +
          "Take one snapshot of the whole value, or use an assertion for each part.",
      );
    }
    (history.snapshots ??= new Set()).add(this);
    return true;
  }

  private run(
    name: string,
    raw: RawMatcher,
    received: unknown,
    negated: boolean,
    assertion: AssertionContext,
  ): Eventually<Verdict> {
    // A snapshot matcher would otherwise turn the whole assertion into one that does not throw.
    const context = {
      ...(assertion.host as ExpectHost).context,
      isNot: negated,
      promise: assertion.promise,
      dontThrow: (): void => undefined,
    };
    const args = this.args.map(handleReader.read);
    const comparison = new Comparison({ received, expected: args }, inside(assertion, negated));
    outerAssertions.set(context, comparison.assertion);
    const call = (): unknown => comparison.run(() => callAsJestDoes(name, raw, context, received, args));
    const guarded = assertion.mayApprove ? call : (): unknown => withoutApproving(call);
    return settle(
      () => (isBuiltIn(raw) ? call() : uncounted(guarded)),
      (result) => {
        const { pass, message } = checked(name, result);
        if (pass !== negated) return PASS;
        return failure(() => {
          if (typeof message !== "function")
            return clip(message ?? expectation(nameOf(received), negated, this.describe()));
          return "isCut" in message ? (message as () => string)() : clip(comparison.explaining(message));
        });
      },
      refusalFor,
    );
  }
}

function checked(name: string, result: unknown): RawResult {
  if (isObject(result) && typeof result.pass === "boolean") return result as unknown as RawResult;
  throw misuse(
    `The matcher ${name} returned ${print(result)}. It must return { pass, message }, with a boolean as pass.`,
  );
}
