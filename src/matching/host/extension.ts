import { misuse, requireFunction, wrongArgument } from "../../base/errors/misuse";
import { isObject } from "../../base/objects/type-checks";
import { withoutTo } from "../../base/text/words";
import { prepareForMethodTo, type RawMatcher } from "../../jest/expect";
import type { Extension, MatcherMakers } from "../types/extension";
import { joinEqualities } from "./equalities";
import { MAKE_RULE, ruleMakerOf } from "./makers";
import { ruleOf } from "./matcher-value";
import { asMethod } from "./method";

/**
 * Turns matchers into the object that `expect.extend` takes, so that a package can ship them. The same
 * object serves Jest, Vitest 4 and later, and the `expect` package under any runner.
 *
 * Each maker becomes a method that is named `to` and its key: `haveSent` gives `toHaveSent`. The object
 * also has `to` itself, for chained and composed matchers. `asExtension` registers nothing.
 *
 * @remarks
 * Negation, chains, compounds, reasons, `assert`, async matchers and nesting give the same verdicts
 * and sentences on each host. So do the ready-made matchers, but for golden files. For the types of the
 * methods, see {@link MethodsOf}.
 *
 * Outside Jest:
 *
 * - `defineMatcher` registers nothing. Its makers work as those of `defineMatcher.value` do.
 * - Groups, lazy values, tables, one-liners, golden files and `aggregateFailures` need Jest's runner, and say so.
 * - `matchers.*` offers the host's own matchers, with the host's messages.
 * - The host's `toEqual` and its like are wrapped, to add the reasons of nested matchers.
 * - Under Vitest, Chai's `expect(1).to.equal(1)` works beside `expect(1).to(matcher)`. After `expect.poll(...)`,
 *   `to` is only Chai's word. A failed `expect.soft(...).toEqual(...)` does not list nested reasons.
 * - Vitest fails a test that forgets to await an async matcher, from the release that gives a matcher its
 *   `task`. The bare `expect` package knows of no test, so there a forgotten failure is an unhandled rejection.
 *
 * @param makers Functions that return a matcher, by name. A key such as `toHaveSent` stays as it is.
 * @throws If `makers` is no object or is empty, if a member is no function, or if two keys give one method.
 * @example
 * ```ts
 * import { asExtension, defineMatcher, type MethodsOf } from "jest-behaves";
 *
 * const haveStatus = defineMatcher.value("haveStatus", (status: number) => ({
 *   match: (reply: { status: number }, { check }) => check(reply.status, status, "status"),
 * }));
 * const extension = asExtension({ haveStatus });
 *
 * declare global {
 *   namespace jest {
 *     interface Matchers<R> extends MethodsOf<typeof extension, R> {}
 *   }
 * }
 *
 * expect.extend(extension);
 *
 * it("replies", () => {
 *   expect({ status: 200 }).toHaveStatus(200);
 * });
 * ```
 */
export function asExtension<Makers extends MatcherMakers>(makers: Makers): Extension<Makers> {
  if (!isObject(makers) || Array.isArray(makers) || Object.keys(makers).length === 0) {
    throw wrongArgument("asExtension", "an object of matcher makers", makers, "Write asExtension({ haveSent }).");
  }
  const methods: Record<string, RawMatcher> = {};
  for (const [key, maker] of Object.entries<unknown>(makers) as [string, (...args: unknown[]) => unknown][]) {
    const advice = "Pass what defineMatcher.value returned, without calling it.";
    requireFunction("asExtension", `a function that makes a matcher as its \`${key}\``, maker, advice);
    const name = `to${withoutTo(key).replace(/^./, (initial) => initial.toUpperCase())}`;
    if (name in methods) throw misuse(`asExtension got two makers for the method ${name}. Rename one of them.`);
    const makeRule = ruleMakerOf(maker);
    const method = asMethod(name, makeRule ?? ((args) => ruleOf(`The method ${name}`, maker(...args))));
    methods[name] = Object.assign(method, { [MAKE_RULE]: makeRule });
  }
  const to = asMethod("to", (args) => ruleOf(".to", ...args));
  // `expect.extend` reads this. The host may have loaded after the package did, but by then it is there.
  const get = (): RawMatcher => (joinEqualities(), prepareForMethodTo(), to);
  return Object.defineProperty(methods, "to", { get, enumerable: true }) as unknown as Extension<Makers>;
}
