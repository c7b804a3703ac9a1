import { isThenable } from "../base/async/eventually";
import { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { whenJestIsReady } from "../jest/circus";
import {
  asMatcherError,
  CALLS_MADE_BY_EXPECT,
  extendExpect,
  lazyLoaderOf,
  mustBeAwaited,
  registeredMatchers,
  watchEqualities,
  withCallSite,
  type MakeNested,
  type MatcherContext,
  type RawMatcher,
  type RawResult,
} from "../jest/expect";
import { negation } from "./compound";
import { ruleOf, toMatcher } from "./matcher";
import type { Rule } from "./rule";
import { Definitions } from "./scoped";
import { settingOf } from "./setting";
import type { Matcher, Verdict } from "./types";

/** A registered matcher, in the forms that Jest's entry points need. */
export interface Registration {
  readonly name: string;
  /** For `expect(x).toFoo(...args)`, which needs no matcher value. */
  rule(args: unknown[], readsHandles?: boolean): Rule;
  /** For `expect.toFoo(...args)`, `expect.not.toFoo(...args)` and `matchers.foo(...args)`. */
  value(args: unknown[], how?: { negated?: boolean; readsHandles?: boolean }): Matcher;
}

const DEFINITIONS = Symbol.for("jest-behaves.definitions");

/** Hands a matcher to `expect.extend`. With `yields`, one that already has the name stays. */
export function register(registration: Registration, yields: boolean): void {
  const { name } = registration;
  whenJestIsReady(() => {
    if (yields && registeredMatchers()[name] && !lazyLoaderOf(name)) return;
    const definitions = definitionsOf(name) ?? new Definitions<Registration>(registration);
    definitions.add(registration, !yields);
    const nested: MakeNested = (args, negated) => definitions.current().value(args, { negated });
    extendExpect(name, Object.assign(rawMatcher(name, definitions), { [DEFINITIONS]: definitions }), nested);
  });
}

function rawMatcher(name: string, definitions: Definitions<Registration>): RawMatcher {
  return function (received, ...args) {
    try {
      const verdict = definitions
        .current()
        .rule(args)
        .judge(received, this.isNot === true, settingOf(this));
      if (!isThenable(verdict)) return toResult(verdict, name, args, this);
      const result = verdict.then((settled) => toResult(settled, name, args, this));
      return mustBeAwaited(`expect(...).${name}(...)`, result, new CallSite(this.error), CALLS_MADE_BY_EXPECT);
    } catch (error) {
      // Under `.resolves` and `.rejects` only the error that Jest made ahead knows the user's line.
      throw this.error ? withCallSite(new CallSite(this.error), error) : error;
    }
  };
}

function definitionsOf(name: string): Definitions<Registration> | undefined {
  return (registeredMatchers()[name] as { [DEFINITIONS]?: Definitions<Registration> } | undefined)?.[DEFINITIONS];
}

/** Our record of the matcher that serves the calling code under `name`, if it is one of ours. */
export function registrationOf(name: string): Registration | undefined {
  lazyLoaderOf(name)?.();
  return definitionsOf(name)?.current();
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
  watchEqualities();
  const rule = (args: unknown[]): Rule => ruleOf(".to", ...args);
  register(
    { name: "to", rule, value: (args, how) => toMatcher(how?.negated ? negation(rule(args)) : rule(args)) },
    true,
  );
}
