import { misuse, requireFunction, requireText } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import type { Definition } from "../define/hooks";
import { MatcherCall } from "../define/matcher-call";
import { MAKE_RULE, type MakeRule } from "../host/makers";
import { matcherFor } from "../host/matcher-value";
import type { DefineMatcher } from "../types/define-matcher";
import type { Matcher } from "../types/matcher";
import { register } from "./register";

/** Names that would break `expect(x)`, or the `expect` function, which also gets each matcher. */
const RESERVED = new Set([
  ...["to", "not", "resolves", "rejects", "then", "name", "length", "extend", "assertions", "hasAssertions"],
  ...["any", "anything", "getState", "setState", "toString", "toJSON", "__proto__"],
]);

export const defineMatcher = Object.assign(definer({ isDefault: false }), {
  default: definer({ isDefault: true }),
  value: defineValue,
}) as unknown as DefineMatcher;

function definer({ isDefault }: { isDefault: boolean }): typeof defineValue {
  return (name, definition) => {
    requireText("defineMatcher", 'a name such as "toBeEven" as its first argument', name);
    if (RESERVED.has(name) || !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) {
      throw misuse(`${print(name)} cannot be a method of expect(...). Give the matcher a name such as "toBeEven".`);
    }
    const maker = makerFor("defineMatcher", name, definition);
    register(name, maker[MAKE_RULE], isDefault);
    return maker;
  };
}

function defineValue(name: string, definition: Definition): (...args: unknown[]) => Matcher {
  requireText("defineMatcher.value", 'a name such as "beEven" as its first argument', name);
  return makerFor("defineMatcher.value", name, definition);
}

function makerFor(
  call: string,
  name: string,
  definition: Definition,
): ((...args: unknown[]) => Matcher) & { [MAKE_RULE]: MakeRule } {
  const advice = "Write (...args) => ({ match: (received) => ... }).";
  requireFunction(`${call}(${print(name)})`, "a function that returns its hooks", definition, advice);
  const makeRule: MakeRule = (args, reader) => new MatcherCall(name, definition, args, reader);
  return Object.assign((...args: unknown[]) => matcherFor(makeRule(args)), { [MAKE_RULE]: makeRule });
}
