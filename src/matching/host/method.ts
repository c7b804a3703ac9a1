import { isThenable } from "../../base/async/eventually";
import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { asyncResult, withCallSite, type MatcherContext, type RawMatcher, type RawResult } from "../../jest/expect";
import { asMatcherError } from "../compose/errors";
import type { Rule } from "../types/core";
import type { Verdict } from "../types/hooks";
import { startAssertion } from "./host";

/** The function behind `expect(x).name(...args)`, in the form that `expect.extend` takes. */
export function asMethod(name: string, ruleFor: (args: unknown[]) => Rule): RawMatcher {
  return function (received, ...args) {
    try {
      const verdict = ruleFor(args).judge(received, this.isNot === true, startAssertion(this));
      if (!isThenable(verdict)) return toResult(verdict, name, args, this);
      const result = verdict.then((settled) => toResult(settled, name, args, this));
      return asyncResult(name, result, this);
    } catch (error) {
      // Under `.resolves` and `.rejects` only the error that Jest made ahead knows the user's line.
      throw this.error ? withCallSite(new CallSite(this.error), error) : error;
    }
  };
}

function toResult(verdict: Verdict, name: string, args: unknown[], context: MatcherContext): RawResult {
  const isNot = context.isNot === true;
  const message = (): string => {
    const argument = name === "to" ? "matcher" : args.length > 0 ? "expected" : "";
    const hint = context.utils.matcherHint(name, undefined, argument, { isNot, promise: context.promise ?? "" });
    return `${hint}\n\n${verdict.reason()}`;
  };
  if (verdict.refused) throw asMatcherError(misuse(message()));
  return { pass: verdict.pass !== isNot, message };
}
