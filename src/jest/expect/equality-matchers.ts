import { sharedState } from "../../base/modules/state";
import { clip, print } from "../../base/text/print";
import { whenJestIsReady } from "../circus/globals";
import type { MatcherContext } from "./expect";
import { compareOperands, standingFor, type EqualityOperands } from "./operands";
import { asBuiltIn, isBuiltIn, registeredMatchers, type RawMatcher, type RawResult } from "./registry";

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

/** One call of such a matcher. Its `expected` is the list of the arguments. */
export interface Equality extends EqualityOperands {
  readonly subject: Subject;
  readonly expected: unknown[];
  readonly context: MatcherContext;
  /** Runs Jest's matcher. */
  readonly compare: () => RawResult;
}

const state = sharedState("equality matchers", () => ({
  isWrapped: false,
  intercept: undefined as ((equality: Equality) => RawResult) | undefined,
}));

/**
 * Wraps Jest's equality matchers where it keeps them. `expect(value)` takes them from there before
 * a matcher's arguments are evaluated, so this cannot wait for a nested matcher to be made.
 */
export function watchEqualities(): void {
  if (state.isWrapped) return;
  state.isWrapped = true;
  whenJestIsReady(() => {
    for (const [subject, names] of Object.entries(EQUALITIES)) {
      for (const name of names) wrap(name, (original) => asEquality(original, subject as Subject, name));
    }
    wrap("toBe", (original) => byIdentity(original, (received) => received));
    wrap("toContain", (original) => byIdentity(original, firstFunctionIn));
  });
}

/** Hands every later call of an equality matcher to `intercept`. */
export function interceptEqualities(intercept: (equality: Equality) => RawResult): void {
  state.intercept ??= intercept;
}

export function runEquality(equality: Equality, sides: EqualityOperands = equality): RawResult {
  const result = compareOperands(sides, equality.expected, equality.compare, isPass);
  const { read } = sides;
  if (!read || result.pass !== equality.context.isNot) return result;
  // Jest prints a handle as the function that it is.
  const values = Array.from(read, ([{ name }, value]) => `[Function ${name}] stands for ${print(value)}`);
  return { ...result, message: () => `${(result.message as () => string)()}\n\n${clip(values.join("\n"))}` };
}

const isPass = ({ pass }: RawResult): boolean => pass;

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

function asEquality(original: RawMatcher, subject: Subject, name: string): RawMatcher {
  const [isStrict, isOfMock] = [name === "toStrictEqual", /call|result/.test(subject)];
  return function (received, ...expected) {
    if (subject === "value" && typeof expected[0] === "function") expected[0] = standingFor(expected[0], received);
    const equality: Equality = {
      subject,
      received: isOfMock ? (received as { mock?: unknown } | undefined)?.mock : received,
      expected,
      isStrict,
      isExpectedFirst: isOfMock,
      context: this,
      compare: () => original.call(this, received, ...expected) as RawResult,
    };
    return state.intercept ? state.intercept(equality) : runEquality(equality);
  };
}

/** These ask no tester. */
function byIdentity(original: RawMatcher, otherSide: (received: unknown) => unknown): RawMatcher {
  return function (received, ...args) {
    if (typeof args[0] === "function") args[0] = standingFor(args[0], otherSide(received));
    return original.call(this, received, ...args);
  };
}

function firstFunctionIn(items: unknown): unknown {
  const list: unknown[] = Array.isArray(items) || items instanceof Set ? [...(items as Iterable<unknown>)] : [];
  return list.find((item) => typeof item === "function");
}
