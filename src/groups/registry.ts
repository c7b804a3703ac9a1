import { CallSite } from "../base/errors/call-site";
import { isCallerFrame } from "../base/errors/frames";
import { misuse, requireFunction, requireText, wrongArgument } from "../base/errors/misuse";
import { getOrCreate, sharedKey, sharedState } from "../base/modules/state";
import { isObject } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { didYouMean } from "../base/text/suggest";
import { currentScope, enclosingScopes, type Scope } from "../jest/circus";
import type { DefinedGroup } from "./body-types";
import type { SharedGroup } from "./types";

export interface Group {
  readonly name: string;
  /** Whether it was defined with `sharedContext`. */
  readonly isContext: boolean;
  readonly body: (...args: unknown[]) => unknown;
  readonly site: CallSite;
}

const GROUP = Symbol.for(sharedKey("group"));

const registry = sharedState("groups", () => new Map<Scope, Map<string, Group>>());

/**
 * Names a group of tests, so that it can be included wherever it applies. The body may take arguments.
 *
 * @example
 * ```ts
 * const aStack = sharedExamples("a stack", <Item extends string | number>(make: () => Item[], item: Item) => {
 *   const stack = subject(make);
 *
 *   it("starts empty", () => expect(stack()).toHaveLength(0));
 *
 *   it("gives back the last item", () => {
 *     stack().push(item);
 *     expect(stack().pop()).toBe(item);
 *   });
 * });
 *
 * itBehavesLike(aStack, (): number[] => [], 1);
 * itBehavesLike("a stack", () => Array.of<string>(), "one");
 * ```
 *
 * @remarks
 * Defining a group runs nothing. {@link itBehavesLike}, {@link includeExamples} and {@link scenarios} run its body.
 * That happens while Jest collects tests, so the body may be neither `async` nor a generator.
 * Pass what a test may change as a function, or as a lazy value.
 *
 * Names and handles:
 *
 * - The name is visible in the current `describe` and below it. The nearest definition wins, and siblings may reuse a name.
 * - A setup file defines its names at the top level of every test file.
 * - `sharedExamples` and {@link sharedContext} share one set of names.
 * - The returned handle works anywhere, and the compiler checks its arguments. {@link SharedGroups} does that for names.
 * - A generic body keeps its type parameters when it is included by its handle.
 * - A group may include itself, down to 50 levels.
 *
 * To publish a group, export its handle, and state what the host owes with `given.required`.
 * Make jest-behaves a peer dependency. A failure inside your package then shows the user's inclusion as its code frame.
 *
 * A package may also depend on a release of its own. The release that a test file loads first then serves both, if it is
 * the newer one. A newer release that comes second throws, and so does 0.1. Each says what to upgrade.
 *
 * @param name What the group is called in titles and in inclusions.
 * @param body Declares the tests, and any hooks and lazy values that they need.
 * @throws If the name is blank, or the body is no function.
 * @throws If the current `describe` already has a group of that name. The same line may run again, as in a reloaded module.
 */
export function sharedExamples<
  Name extends string,
  Args extends unknown[],
  Body extends CallableFunction = (...args: Args) => void,
>(name: Name, body: ((...args: Args) => void) & Body): DefinedGroup<Name, Args, Body> {
  return define("sharedExamples", name, body) as DefinedGroup<Name, Args, Body>;
}

/**
 * Names a piece of set-up, such as hooks and lazy values, so that a `describe` can include it.
 *
 * @example
 * ```ts
 * const role = given("role", () => "guest");
 *
 * const signedIn = sharedContext("signed in", (as: string) => {
 *   given(role, () => as);
 * });
 *
 * describe("the admin page", () => {
 *   includeContext(signedIn, "admin");
 *
 *   it("knows the visitor", () => expect(role()).toBe("admin"));
 * });
 * ```
 *
 * @remarks
 * It works as {@link sharedExamples} does, under the same rules for names and handles. It tells the reader that the
 * group holds no tests. Include it with {@link includeContext}, or in a line of {@link scenarios}.
 *
 * @param name What the context is called in inclusions, and in the titles of scenarios.
 * @param body Declares the hooks and lazy values. It may be neither `async` nor a generator.
 * @throws If the name is blank or taken in the current `describe`, or the body is no function.
 */
export function sharedContext<
  Name extends string,
  Args extends unknown[],
  Body extends CallableFunction = (...args: Args) => void,
>(name: Name, body: ((...args: Args) => void) & Body): DefinedGroup<Name, Args, Body> {
  return define("sharedContext", name, body) as DefinedGroup<Name, Args, Body>;
}

function define(call: string, name: string, body: unknown): SharedGroup {
  requireText(call, "a name as its first argument", name);
  requireFunction(`${call}(${print(name)})`, "a function as its body", body);
  const group: Group = { name, isContext: call === "sharedContext", body: body as Group["body"], site: new CallSite() };
  register(group);
  return Object.freeze(Object.defineProperty({ name }, GROUP, { value: group }));
}

function register(group: Group): void {
  const { name } = group;
  const groups = getOrCreate(registry, currentScope(), () => new Map<string, Group>());
  const earlier = groups.get(name);
  if (earlier && isReadyMade(group)) return;
  if (earlier && !isReadyMade(earlier) && !isRunAgain(earlier, group)) {
    throw misuse(
      `The shared group ${print(name)} is defined twice in one scope: first in ${String(earlier.site)}, ` +
        `then in ${String(group.site)}. Rename one, or give each its own describe.`,
    );
  }
  groups.set(name, group);
}

/** Whether the group is one of ours, which gives way to a user's group of the same name. No user code is on its stack. */
function isReadyMade({ site }: Group): boolean {
  return site.frames.length > 0 && !isCallerFrame(site.frames[0] ?? "");
}

/** Whether a module was reloaded. The line alone cannot tell, since a helper defines many groups on one line. */
function isRunAgain(one: Group, other: Group): boolean {
  const [first, second] = [one, other].map(({ site, body }) => [site, site.position?.column, body].join("\n"));
  return first === second;
}

/** The group that a name means in the current scope, or that a handle stands for. */
export function findGroup(call: string, nameOrHandle: unknown): Group {
  if (isObject(nameOrHandle) && GROUP in nameOrHandle) return nameOrHandle[GROUP] as Group;
  if (typeof nameOrHandle !== "string") {
    const advice = typeof nameOrHandle === "function" ? 'Make one with sharedExamples("name", body).' : "";
    throw wrongArgument(call, "the name or the handle of a shared group", nameOrHandle, advice);
  }
  const visible = enclosingScopes(currentScope()).flatMap((scope) => registry.get(scope) ?? []);
  const group = visible.find((groups) => groups.has(nameOrHandle))?.get(nameOrHandle);
  if (group) return group;
  const names = visible.flatMap((groups) => [...groups.keys()]);
  const hidden = [...registry.values()].find((groups) => groups.has(nameOrHandle))?.get(nameOrHandle);
  const hint = hidden
    ? ` The one in ${String(hidden.site)} belongs to another describe.`
    : didYouMean(nameOrHandle, names, Infinity);
  throw misuse(
    `No shared group named ${print(nameOrHandle)} is visible here.${hint}\n` +
      "Define or import it above this line, in this describe or one around it, or pass its handle.",
  );
}
