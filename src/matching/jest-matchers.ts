import { isErrorLike } from "../errors/amend";
import { misuse } from "../errors/misuse";
import { settle } from "../platform/eventually";
import { isObject } from "../platform/kinds";
import { uncounted } from "../runner/assertion-count";
import { isJestReady } from "../runner/globals";
import { isBuiltIn, registeredMatchers, type RawMatcher, type RawResult } from "../runner/registry";
import { clip, print } from "../text/print";
import { phrase, withoutTo } from "../text/words";
import { isHandle, valueOf } from "../values/handle";
import { unknownMatcher, withMethodForEveryName } from "./by-name";
import { refusalFor } from "./dsl-rule";
import type { KnownAssertions, Makers } from "./expect-types";
import { toMatcher } from "./matcher";
import { registrationOf } from "./register";
import { expectation, failure, PASS, type Rule } from "./rule";
import type { IsPromise, Matcher } from "./types";

type WithoutTo<Name> = Name extends "to" ? never : Name extends `to${infer Rest}` ? Uncapitalize<Rest> : Name;

/** Every matcher that Jest knows, as a maker of matcher values, named without its `to`. */
export type MatcherValues = {
  readonly [Name in keyof KnownAssertions<void> as WithoutTo<Name>]: Name extends keyof Makers
    ? Makers[Name]
    : KnownAssertions<void>[Name] extends (...args: infer Args) => infer Result
      ? (...args: Args) => Matcher<IsPromise<Result>>
      : never;
};

/**
 * Jest's own matchers and those of other packages, as values to compose and nest.
 *
 * @example
 * expect("House").to(matchers.equal("Apt").or(matchers.equal("House")));
 */
export const matchers = withMethodForEveryName({}, (written) => (...args: unknown[]): Matcher => {
  // In setupFiles there is no list of matchers yet, so the name is looked up on use.
  if (!isJestReady()) return toMatcher(jestRule(written, args));
  return registrationOf(lookUp(written).name)?.value(args) ?? toMatcher(jestRule(written, args));
}) as MatcherValues;

function lookUp(written: string): { name: string; raw: RawMatcher } {
  const prefixed = `to${written.charAt(0).toUpperCase()}${written.slice(1)}`;
  const name = registeredMatchers()[prefixed] || withoutTo(written) !== written ? prefixed : written;
  const raw = registeredMatchers()[name];
  if (!raw) throw unknownMatcher(written, withoutTo);
  if (name.endsWith("InlineSnapshot")) {
    throw misuse(`${name} writes into the line that calls it, so it cannot be a value. Call it on expect(...).`);
  }
  return { name, raw };
}

function jestRule(written: string, args: unknown[]): Rule {
  const describe = (): string => phrase(written, args, (arg) => (isHandle(arg) ? arg.name : print(arg)));
  return {
    describe,
    judge(received, negated, outer) {
      const { name, raw } = lookUp(written);
      const ours = registrationOf(name);
      if (ours) return ours.rule(args).judge(received, negated, outer);
      // A snapshot matcher would otherwise turn the whole assertion into one that does not throw.
      const context = { ...outer, isNot: negated, dontThrow: (): void => undefined };
      const call = (): unknown => raw.call(context, asReceivedBy(name, received, outer.promise), ...args.map(valueOf));
      return settle(
        () => (isBuiltIn(raw) ? call() : uncounted(call)),
        (result) => {
          const { pass, message } = checked(name, result);
          if (pass !== negated) return PASS;
          return failure(() =>
            clip((typeof message === "function" ? message() : message) ?? expectation(received, negated, describe())),
          );
        },
        refusalFor,
      );
    },
  };
}

/** Under `.rejects`, Jest's `toThrow` takes the error itself. */
function asReceivedBy(name: string, received: unknown, promise: string | undefined): unknown {
  if (!promise || !name.startsWith("toThrow") || !isErrorLike(received)) return received;
  return (): never => {
    throw received;
  };
}

function checked(name: string, result: unknown): RawResult {
  if (isObject(result) && typeof result.pass === "boolean") return result as unknown as RawResult;
  throw misuse(
    `The matcher ${name} returned ${print(result)}. It must return { pass, message }, with a boolean as pass.`,
  );
}
