import { andThen, settle, type Eventually } from "../base/async/eventually";
import { misuse } from "../base/errors/misuse";
import { isObject } from "../base/objects/type-checks";
import { clip, print } from "../base/text/print";
import { phrase, withoutTo } from "../base/text/words";
import {
  callAsJestDoes,
  isBuiltIn,
  registeredMatchers,
  uncounted,
  type RawMatcher,
  type RawResult,
} from "../jest/expect";
import { withoutSnapshotUpdates } from "../jest/snapshots";
import { isHandle, readIfHandle } from "../values/handle";
import { unknownMatcher } from "./by-name";
import { Comparison } from "./comparison";
import { refusalFor } from "./dsl-rule";
import { runAsPart } from "./in-equalities";
import { cannotBeNegated, expectUnnegatable, recorded, vetExpected } from "./negating";
import { registrationOf } from "./register";
import { expectation, failure, PASS, type Rule } from "./rule";
import { inside, type AssertionContext } from "./setting";
import { judgesThrow } from "./shared-call";
import type { Verdict } from "./types";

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
export class RegisteredRule implements Rule {
  private readonly isSnapshot: boolean;

  constructor(
    private readonly written: string,
    private readonly args: unknown[],
  ) {
    this.isSnapshot = /[mM]atch\w*Snapshot$/.test(written);
    if (this.isSnapshot) expectUnnegatable();
  }

  describe(): string {
    return phrase(this.written, this.args, (arg) => (isHandle(arg) ? arg.name : print(arg)));
  }

  vet(negated: boolean): void {
    if (negated && this.isSnapshot) {
      throw cannotBeNegated(lookUp(this.written).name, "any change at all would pass it. Remove the negation.");
    }
    if (negated) vetExpected(this.args, true);
  }

  prepare(_received: unknown, _negated: boolean, { call }: AssertionContext): void {
    if (call && judgesThrow(this.written)) call.isThrowJudged = true;
  }

  judge(received: unknown, negated: boolean, setting: AssertionContext): Eventually<Verdict> {
    const { name, raw } = lookUp(this.written);
    const ours = registrationOf(name);
    if (ours) return ours.rule(this.args, true).judge(received, negated, setting);
    this.vet(negated || setting.isNegated);
    if (this.isSnapshot && !this.takesSnapshotTurn(name, setting)) return PASS;
    const run = (value: unknown): Eventually<Verdict> => this.run(name, raw, value, negated, setting);
    const verdict = setting.call && judgesThrow(name) ? andThen(setting.call.standIn(), run) : run(received);
    return this.isSnapshot ? recorded(name, verdict, setting) : verdict;
  }

  /** Each evaluation takes the test's next snapshot, so one too many shifts all that follow. */
  private takesSnapshotTurn(name: string, { assertion, isExplaining }: AssertionContext): boolean {
    if (isExplaining) return false;
    if (assertion.snapshots?.has(this)) {
      throw misuse(
        `One assertion evaluated ${name} twice, and each time takes the test's next snapshot. ` +
          "Take one snapshot of the whole value, or use an assertion for each part.",
      );
    }
    (assertion.snapshots ??= new Set()).add(this);
    return true;
  }

  private run(
    name: string,
    raw: RawMatcher,
    received: unknown,
    negated: boolean,
    setting: AssertionContext,
  ): Eventually<Verdict> {
    // A snapshot matcher would otherwise turn the whole assertion into one that does not throw.
    const context = { ...setting.jest, isNot: negated, promise: setting.promise, dontThrow: (): void => undefined };
    const args = this.args.map(readIfHandle);
    const comparison = new Comparison({ received, expected: args }, inside(setting, negated));
    const call = (): unknown =>
      runAsPart(comparison, context, () => callAsJestDoes(name, raw, context, received, args));
    const guarded = setting.mayApprove ? call : (): unknown => withoutSnapshotUpdates(call);
    return settle(
      () => (isBuiltIn(raw) ? call() : uncounted(guarded)),
      (result) => {
        const { pass, message } = checked(name, result);
        if (pass !== negated) return PASS;
        return failure(() => {
          if (typeof message !== "function") return clip(message ?? expectation(received, negated, this.describe()));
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
