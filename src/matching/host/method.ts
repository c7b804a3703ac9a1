// Where `expect(x).toFoo(...)` enters the library. For a DSL matcher the rule is a `MatcherCall`
// (define/matcher-call.ts), which runs the definition and has an `Evaluation` (define/evaluation.ts) run its hooks.
import { isThenable } from "../../base/async/eventually";
import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { asyncResult, withCallSite, type MatcherContext, type RawMatcher, type RawResult } from "../../jest/expect";
import { negation } from "../compose/compound";
import { asMatcherError } from "../compose/errors";
import { MethodRules } from "../compose/method-rules";
import type { Rule } from "../types/core";
import type { Verdict } from "../types/hooks";
import { comparisonAround } from "./equalities";
import { startAssertion } from "./host";

/** The function behind `expect(x).name(...args)`, in the form that `expect.extend` takes. */
export function asMethod(name: string, ruleFor: (args: unknown[]) => Rule): RawMatcher {
  return function (received, ...args) {
    // The host calls this function for `expect.toFoo(...)` too, and only then does `this` lack `promise`.
    if (this.promise === undefined) return nestedResult(name, ruleFor, received, args, this);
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

/**
 * For `expect.toFoo(...args)`, nested in an equality.
 * The host inverts the answer for `expect.not`, and would read a promise as a mismatch.
 */
function nestedResult(
  name: string,
  ruleFor: (args: unknown[]) => Rule,
  received: unknown,
  args: unknown[],
  context: MatcherContext,
): RawResult {
  const [comparison, isNot] = [comparisonAround(received, context), context.isNot === true];
  const make = (): Rule => (isNot ? negation(ruleFor(args)) : ruleFor(args));
  const rule = (comparison.methodRules ??= new MethodRules()).get(isNot ? `not.${name}` : name, args, make);
  const verdict = comparison.verdictOf(rule, received);
  return { pass: verdict.pass !== isNot, message: () => verdict.reason() };
}

function toResult(verdict: Verdict, name: string, args: unknown[], context: MatcherContext): RawResult {
  const isNot = context.isNot === true;
  const message = (): string => {
    const argument = name === "to" ? "matcher" : args.length > 0 ? "expected" : "";
    const hint = context.utils.matcherHint(name, undefined, argument, { isNot, promise: context.promise ?? "" });
    return `${hint}\n\n${verdict.reason()}`;
  };
  if (verdict.refused) throw asMatcherError(misuse(message()));
  // The verdict has the negation applied, and the host is about to apply it again.
  return { pass: verdict.pass !== isNot, message };
}
