import { CallSite } from "../errors/call-site";
import { misuse } from "../errors/misuse";
import { isThenable } from "../platform/eventually";
import { CALLS_MADE_BY_EXPECT, locatedAt, mustBeAwaited } from "../runner/awaited";
import { asMatcherError, type MatcherContext } from "../runner/expect";
import { extendExpect, type MakeNested } from "../runner/extend";
import { whenJestIsReady } from "../runner/globals";
import { registeredMatchers, type RawResult } from "../runner/registry";
import { loaderBehind } from "../runner/stand-ins";
import { negation } from "./compound";
import { ruleOf, toMatcher } from "./matcher";
import { evaluate, type Rule, type Verdict } from "./rule";
import type { Matcher } from "./types";

/** A registered matcher, in the forms that Jest's entry points need. */
export interface Registration {
  readonly name: string;
  /** For `expect(x).toFoo(...args)`, which needs no matcher value. */
  rule(args: unknown[]): Rule;
  /** For `expect.toFoo(...args)` and `matchers.foo(...args)`, and with `negated`, `expect.not.toFoo(...args)`. */
  value(args: unknown[], negated?: boolean): Matcher;
}

const REGISTRATION = Symbol.for("jest-behaves.registration");

/** Hands a matcher to `expect.extend`. With `yields`, one that already has the name stays. */
export function register(registration: Registration, yields: boolean): void {
  const { name } = registration;
  function matcher(this: MatcherContext, received: unknown, ...args: unknown[]): unknown {
    try {
      const verdict = evaluate(registration.rule(args), received, this.isNot === true, this);
      if (!isThenable(verdict)) return toResult(verdict, name, args, this);
      const result = verdict.then((settled) => toResult(settled, name, args, this));
      return mustBeAwaited(`expect(...).${name}(...)`, result, new CallSite(this.error), CALLS_MADE_BY_EXPECT);
    } catch (error) {
      // Under `.resolves` and `.rejects` only the error that Jest made ahead knows the user's line.
      throw this.error ? locatedAt(new CallSite(this.error), error) : error;
    }
  }
  whenJestIsReady(() => {
    if (yields && registeredMatchers()[name] && !loaderBehind(name)) return;
    const nested: MakeNested = (args, negated) => registration.value(args, negated);
    extendExpect(name, Object.assign(matcher, { [REGISTRATION]: registration }), nested);
  });
}

/** Our record of the matcher that Jest has under `name`, if it is one of ours. */
export function registrationOf(name: string): Registration | undefined {
  loaderBehind(name)?.();
  return (registeredMatchers()[name] as { [REGISTRATION]?: Registration } | undefined)?.[REGISTRATION];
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

export function registerTo(): void {
  const rule = (args: unknown[]): Rule => ruleOf(".to", ...args);
  register(
    { name: "to", rule, value: (args, negated) => toMatcher(negated ? negation(rule(args)) : rule(args)) },
    true,
  );
}
