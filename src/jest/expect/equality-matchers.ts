// Wraps Jest's equality matchers in its registry. Jest tells a nested matcher neither where it is nor
// whether the assertion is negated, and drops its message. The wrapper is where we learn and add those.
import { isInSandbox } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { whenJestIsReady } from "../circus";
import { standaloneContext } from "./context";
import {
  asBuiltIn,
  hasRegistry,
  isBuiltIn,
  registeredMatchers,
  type MatcherContext,
  type RawMatcher,
  type RawResult,
} from "./registry";
import { vitestExpect, wrapVitestMatcher } from "./vitest";

/** What one of Jest's matchers compares with its arguments. */
export type Subject = "value" | "property" | "items" | `${"" | "last " | "nth "}${"call" | "result"}`;

/** The names without "Have" are Jest 29's aliases. */
const EQUALITIES: Record<Subject, string[]> = {
  value: ["toEqual", "toStrictEqual", "toMatchObject"],
  property: ["toHaveProperty"],
  items: ["toContainEqual"],
  call: ["toHaveBeenCalledWith", "toBeCalledWith"],
  "last call": ["toHaveBeenLastCalledWith", "lastCalledWith"],
  "nth call": ["toHaveBeenNthCalledWith", "nthCalledWith"],
  result: ["toHaveReturnedWith", "toReturnWith"],
  "last result": ["toHaveLastReturnedWith", "lastReturnedWith"],
  "nth result": ["toHaveNthReturnedWith", "nthReturnedWith"],
};

/** One call of such a matcher. */
export interface Equality {
  readonly subject: Subject;
  /** For a mock function, the record of its calls. */
  readonly received: unknown;
  /** The matcher's arguments. */
  readonly expected: unknown[];
  readonly isStrict: boolean;
  /** Whether Jest gives the expected value to an equality tester first. */
  readonly isExpectedFirst: boolean;
  /** Whether the matcher compares again to word its message, even if it passes. Vitest's do. */
  readonly wordsEagerly: boolean;
  readonly context: MatcherContext;
  /** Runs Jest's matcher. */
  readonly compare: () => RawResult;
}

interface Interceptor {
  judge(equality: Equality): RawResult;
  /** May replace an expected function, before a matcher that would ask no tester about it. */
  resolve(expected: unknown, received: unknown): unknown;
  /** Is told of each call of `.not.toBe` and `.not.toContain`. */
  onNegatedIdentity(name: string, received: unknown, expected: unknown): void;
}

const state = sharedState("equality matchers", () => ({ isWrapped: false }));

/**
 * `expect(value)` takes the matchers from the registry before their arguments are evaluated, so call this early.
 * Outside Jest it does nothing until an `expect` has loaded.
 */
export function wrapEqualityMatchers(interceptor: Interceptor): void {
  if (state.isWrapped || !(isInSandbox || hasRegistry())) return;
  state.isWrapped = true;
  const wrapAll = (wrapOne: typeof wrap): void => {
    for (const [subject, names] of Object.entries(EQUALITIES)) {
      for (const name of names)
        wrapOne(name, (original) => asEquality(original, subject as Subject, name, interceptor));
    }
  };
  const vitest = vitestExpect();
  if (vitest) return wrapAll((name, wrapper) => wrapVitestMatcher(vitest, name, standaloneContext(), wrapper));
  if (!isInSandbox) return wrapAll(wrap);
  whenJestIsReady(() => {
    wrapAll(wrap);
    wrap("toBe", (original) => byIdentity(original, "toBe", (received) => received, interceptor));
    wrap("toContain", (original) => byIdentity(original, "toContain", firstFunctionIn, interceptor));
  });
}

/** Each fresh import of the `expect` package registers Jest's matchers again, so later ones are wrapped too. */
function wrap(name: string, wrapper: (original: RawMatcher) => RawMatcher): void {
  const matchers = registeredMatchers();
  let current = matchers[name];
  if (!current) return;
  const set = (matcher: RawMatcher): void => {
    current = isBuiltIn(matcher) ? asBuiltIn(wrapper(matcher)) : matcher;
  };
  set(current);
  Object.defineProperty(matchers, name, { get: () => current, set, enumerable: true, configurable: true });
}

function asEquality(original: RawMatcher, subject: Subject, name: string, interceptor: Interceptor): RawMatcher {
  const [isStrict, isOfMock] = [name === "toStrictEqual", /call|result/.test(subject)];
  const wordsEagerly = vitestExpect() !== undefined;
  return function (received, ...expected) {
    if (subject === "value" && typeof expected[0] === "function")
      expected[0] = interceptor.resolve(expected[0], received);
    return interceptor.judge({
      subject,
      received: isOfMock ? (received as { mock?: unknown } | undefined)?.mock : received,
      expected,
      isStrict,
      isExpectedFirst: isOfMock,
      wordsEagerly,
      context: this,
      compare: () => original.call(this, received, ...expected) as RawResult,
    });
  };
}

function byIdentity(
  original: RawMatcher,
  name: string,
  otherSide: (received: unknown) => unknown,
  interceptor: Interceptor,
): RawMatcher {
  return function (received, ...args) {
    if (typeof args[0] === "function") args[0] = interceptor.resolve(args[0], otherSide(received));
    if (this.isNot) interceptor.onNegatedIdentity(name, received, args[0]);
    return original.call(this, received, ...args);
  };
}

function firstFunctionIn(items: unknown): unknown {
  const list: unknown[] = Array.isArray(items) || items instanceof Set ? [...(items as Iterable<unknown>)] : [];
  return list.find((item) => typeof item === "function");
}
