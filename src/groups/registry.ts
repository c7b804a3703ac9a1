import { CallSite } from "../base/errors/call-site";
import { isCallerFrame } from "../base/errors/frames";
import { misuse, requireFunction, requireText, wrongArgument } from "../base/errors/misuse";
import { getOrCreate, sharedKey, sharedState } from "../base/modules/state";
import { isObject } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { didYouMean } from "../base/text/suggest";
import { currentScope, enclosingScopes, type Scope } from "../jest/circus";
import type { DefineGroup } from "./types";

export interface Group {
  readonly name: string;
  /** Whether it was defined with `sharedContext`. */
  readonly isContext: boolean;
  readonly body: (...args: unknown[]) => unknown;
  readonly site: CallSite;
}

const GROUP = Symbol.for(sharedKey("group"));

const registry = sharedState("groups", () => new WeakMap<Scope, Map<string, Group>>());

/**
 * Names a group of tests, for `itBehavesLike` and `includeExamples`. The name is visible in the
 * current `describe` and below it; the returned handle works anywhere.
 *
 * @example
 * const aList = sharedExamples("a list", (make: () => unknown[]) => {
 *   it("starts empty", () => expect(make()).toEqual([]));
 * });
 */
export const sharedExamples: DefineGroup = (name, body) => define("sharedExamples", name, body);

/** Names a piece of set-up (hooks and lazy values), for `includeContext` and `scenarios`. */
export const sharedContext: DefineGroup = (name, body) => define("sharedContext", name, body);

function define<Name extends string>(call: string, name: Name, body: unknown): { readonly name: Name } {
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
  throw misuse(
    `No shared group named ${print(nameOrHandle)} is visible here.${didYouMean(nameOrHandle, names, Infinity)}\n` +
      "Define or import it above this line, in this describe or one around it, or pass its handle.",
  );
}
