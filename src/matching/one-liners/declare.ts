import { andThen, inTurn, type Eventually } from "../../base/async/eventually";
import type { CallSite } from "../../base/errors/call-site";
import { cut, oneLine } from "../../base/text/print";
import { phrase, withoutTo } from "../../base/text/words";
import { withOrigin } from "../../failures/origin";
import { addTest, jestExpect, requireCollecting, type Mode } from "../../jest/circus";
import { isHandle, showInTitle, readIfHandle } from "../../values/handle";
import { ruleOf } from "../host/matcher-value";
import { unknownMatcher } from "../registry/by-name";
import { definitionOf } from "../registry/register";
import { partAt, throwIfUncalledMethod } from "./path";

/** A one-liner up to its matcher. */
export interface Draft {
  readonly call: string;
  readonly target: unknown;
  /** How the title starts; nothing for the subject. */
  readonly label: string | undefined;
  /** Leads to the part of the target that is checked. */
  readonly path?: string;
  readonly mode?: Mode;
  readonly promise?: "resolves" | "rejects";
  readonly negated?: boolean;
}

type Assertions = Record<string, unknown>;

const LONGEST_DESCRIPTION = 200;

export function declareOneLiner(draft: Draft, matcher: string, args: unknown[], site: CallSite): void {
  requireCollecting(draft.call, " Inside a test, write expect(subject()).");
  const title = [draft.label, "is expected", linkingWords(draft), describe(matcher, args)].filter(Boolean).join(" ");
  withOrigin({ site, codeFrame: () => site.userPosition }, () => {
    addTest(title, () => check(draft, matcher, args), { mode: draft.mode });
  });
}

function linkingWords({ promise, negated }: Draft): string {
  if (promise) return `to ${promise.slice(0, -1)} and${negated ? " not" : ""}`;
  return negated ? "not to" : "to";
}

function describe(matcher: string, args: unknown[]): string {
  const isTo = matcher === "to";
  if (args.some(isHandle)) return isTo ? showInTitle(args[0]) : phrase(withoutTo(matcher), args, showInTitle);
  const rule = isTo ? ruleOf(".to", args[0]) : definitionOf(matcher)?.(args);
  return rule ? cut(oneLine(rule.describe()), LONGEST_DESCRIPTION) : phrase(withoutTo(matcher), args, showInTitle);
}

function receivedBy({ target, promise, path }: Draft): Eventually<{ value: unknown }> {
  if (path) return andThen(awaitedIfHandle(target), ({ value }) => ({ value: partAt(value, path) }));
  return promise ? { value: readIfHandle(target) } : awaitedIfHandle(target);
}

function check(draft: Draft, matcher: string, args: unknown[]): Eventually<unknown> {
  const { promise, negated, path } = draft;
  return andThen(receivedBy(draft), ({ value }) =>
    andThen(inTurn(args, awaitedIfHandle), (boxes) => {
      const values = boxes.map((each) => each.value);
      if (path && !promise) throwIfUncalledMethod(path, value, matcher, values);
      let assertions = jestExpect()(value) as unknown as Assertions;
      if (promise) assertions = assertions[promise] as Assertions;
      if (negated) assertions = assertions.not as Assertions;
      const assert = assertions[matcher];
      if (typeof assert !== "function") throw unknownMatcher(matcher);
      return (assert as (...args: unknown[]) => unknown)(...values);
    }),
  );
}

/** Boxed, so that a promise which the user passed directly stays a promise. */
function awaitedIfHandle(value: unknown): Eventually<{ value: unknown }> {
  return isHandle(value) ? andThen(value(), (resolved) => ({ value: resolved })) : { value };
}
