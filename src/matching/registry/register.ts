import { sharedKey } from "../../base/modules/state";
import { whenJestIsReady } from "../../jest/circus";
import { extendExpect, lazyLoaderOf, registeredMatchers } from "../../jest/expect";
import { joinEqualities } from "../host/equalities";
import { ruleMakerOf, type MakeRule } from "../host/makers";
import { matcherFor, ruleOf } from "../host/matcher-value";
import { asMethod } from "../host/method";
import type { Rule } from "../types/core";
import { Definitions } from "./scoped";

const DEFINITIONS = Symbol.for(sharedKey("definitions"));

/** Hands a matcher to `expect.extend`. A default leaves a matcher that already has the name in its place. */
export function register(name: string, makeRule: MakeRule, isDefault: boolean): void {
  whenJestIsReady(() => {
    if (isDefault && registeredMatchers()[name] && !lazyLoaderOf(name)) return;
    const definitions = definitionsOf(name) ?? new Definitions(makeRule);
    definitions.add(makeRule, isDefault);
    const ruleFor = (args: unknown[]): Rule => {
      const makeRuleForTest = definitions.current();
      return makeRuleForTest(args);
    };
    const method = Object.assign(asMethod(name, ruleFor), { [DEFINITIONS]: definitions });
    extendExpect(name, method, (args, negated) => matcherFor(ruleFor(args), negated));
  });
}

function definitionsOf(name: string): Definitions<MakeRule> | undefined {
  return (registeredMatchers()[name] as { [DEFINITIONS]?: Definitions<MakeRule> } | undefined)?.[DEFINITIONS];
}

/** The definition that serves the calling code under `name`, if the matcher is one of ours. */
export function definitionOf(name: string): MakeRule | undefined {
  lazyLoaderOf(name)?.();
  return definitionsOf(name)?.current() ?? ruleMakerOf(registeredMatchers()[name]);
}

/** Adds `expect(x).to`, and prepares Jest's equality matchers for our matchers and handles. */
export function registerTo(): void {
  joinEqualities();
  register("to", (args) => ruleOf(".to", ...args), true);
}
