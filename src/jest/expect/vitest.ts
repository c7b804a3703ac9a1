// Vitest's `expect.extend` takes Jest's form of a matcher, but its own matchers are methods of Chai,
// which throw instead of returning a result. This file makes them look like Jest's to the rest of the folder.
import type { Expect } from "expect";
import { isThenable } from "../../base/async/eventually";
import { isInSandbox } from "../../base/modules/load";
import type { MatcherContext, RawMatcher, RawResult } from "./registry";

type Method = (this: Assertion, ...args: unknown[]) => unknown;

/** What Vitest's `expect(value)` returns. */
interface Assertion extends Record<string, unknown> {
  __flags: { object: unknown; negate?: boolean; promise?: string; poll?: boolean };
}

const GLOBAL_EXPECT = Symbol.for("expect-global");
const STATES = Symbol.for("matchers-object");

/** Vitest's `expect`, also without its `globals` option. Nothing under any other runner. */
export function vitestExpect(): Expect | undefined {
  return isInSandbox ? undefined : (globalThis as { [GLOBAL_EXPECT]?: Expect })[GLOBAL_EXPECT];
}

/** Calls `expect(value)` without adding to the count for `expect.assertions`. */
function assertionOn(expect: Expect, value: unknown): Assertion {
  const { assertionCalls } = expect.getState();
  const assertion = expect(value) as unknown as Assertion;
  expect.getState().assertionCalls = assertionCalls;
  return assertion;
}

const methodsOf = (expect: Expect): Assertion => Object.getPrototypeOf(assertionOn(expect, 0)) as Assertion;

/** One of Vitest's matchers, in the form that `expect.extend` takes. */
export function asRawMatcher(expect: Expect, name: string): RawMatcher {
  return function (received, ...args) {
    const passed = (): RawResult => ({ pass: !this.isNot });
    const failed = (error: unknown): RawResult => {
      if (isFailure(error)) return { pass: this.isNot === true, message: () => error.message };
      const isOfWrongKind = error instanceof TypeError && /must be|expects to|is not a spy/.test(error.message);
      throw isOfWrongKind ? new Error(`Matcher error: ${error.message}`) : error;
    };
    try {
      const plain = assertionOn(expect, received);
      const assertion = this.isNot ? (plain.not as Assertion) : plain;
      const result = (assertion[name] as Method)(...args);
      return isThenable(result) ? result.then(passed, failed) : passed();
    } catch (error) {
      return failed(error);
    }
  };
}

function isFailure(error: unknown): error is Error {
  return error instanceof Error && /^(Assertion|JestExtend)Error$/.test(error.constructor.name);
}

/** Wraps one of Vitest's matchers as if it were Jest's. A failure is still Vitest's own error, with the wrapper's message. */
export function wrapVitestMatcher(
  expect: Expect,
  name: string,
  shared: MatcherContext,
  wrapper: (original: RawMatcher) => RawMatcher,
): void {
  const methods = methodsOf(expect);
  const original = methods[name] as Method | undefined;
  if (!original) return;
  methods[name] = function (this: Assertion, ...args: unknown[]): unknown {
    const { object, negate: isNot = false, promise = "" } = this.__flags;
    let [returned, failure]: [unknown, Error | undefined] = [undefined, undefined];
    const run = (): RawResult => {
      try {
        returned = original.apply(this, args);
        return { pass: !isNot };
      } catch (error) {
        if (!isFailure(error)) throw error;
        const { message } = (failure = error);
        return { pass: isNot, message: () => message };
      }
    };
    const result = wrapper(run).call({ ...shared, isNot, promise }, object, ...args) as RawResult;
    if (failure) throw reworded(failure, (result.message as () => string)());
    return returned;
  };
}

function reworded(error: Error, message: string): Error {
  return Object.assign(error, { stack: error.stack?.replace(error.message, () => message), message });
}

/**
 * Lets `expect.extend` add a method `to`. In Chai that is a read-only word, as in `expect(1).to.equal(1)`,
 * so assigning it would throw. Once it is assigned, `to` is both the method and the word.
 */
export function allowMethodTo(expect: Expect): void {
  const methods = methodsOf(expect);
  const word = getterOf(methods, "to");
  if (Object.getOwnPropertyDescriptor(methods, "to")?.set) return;
  let method: Method | undefined;
  Object.defineProperty(methods, "to", {
    set: (value: Method) => (method = value),
    get(this: Assertion) {
      // `expect.poll` replaces each function that it finds, which would lose the word.
      return method && !this.__flags.poll ? withMembersOf(word.call(this) as object, method) : word.call(this);
    },
  });
  // So do `.resolves` and `.rejects`, but there the word can be put back.
  for (const name of ["resolves", "rejects"]) {
    const get = getterOf(methods, name);
    Object.defineProperty(methods, name, {
      get(this: Assertion) {
        const theirs = get.call(this) as Assertion;
        const ours: object = new Proxy(theirs, {
          get(_, key: string): unknown {
            const member = theirs[key];
            if (member === theirs) return ours;
            return key === "to" && typeof member === "function" ? withMembersOf(ours, member as Method) : member;
          },
        });
        return ours;
      },
    });
  }
}

function getterOf(methods: Assertion, name: string): Method {
  return (Object.getOwnPropertyDescriptor(methods, name) as { get: Method }).get;
}

function withMembersOf(chain: object, method: Method): Method {
  return new Proxy(() => undefined, {
    apply: (_, self, args) => Reflect.apply(method, self, args) as unknown,
    get: (own, key): unknown => Reflect.get(key === "call" || key === "apply" ? own : chain, key),
  });
}

/** Vitest counts an assertion by defining the field anew, which would remove a setter. */
export function guardVitestCount(expect: Expect, isIgnored: () => boolean): void {
  const states = (globalThis as { [STATES]?: WeakMap<object, object> })[STATES];
  const defineProperty: ProxyHandler<object>["defineProperty"] = (state, key, field) =>
    (key === "assertionCalls" && isIgnored()) || Reflect.defineProperty(state, key, field);
  states?.set(expect, new Proxy(expect.getState(), { defineProperty }));
}

/** Vitest's `onTestFinished`, for the test whose assertion gave a matcher this `this`. */
export function onVitestTestFinished(context: MatcherContext): ((work: () => void) => void) | undefined {
  const { task } = context as { task?: { context?: { onTestFinished?: (work: () => void) => void } } };
  return task?.context?.onTestFinished;
}
