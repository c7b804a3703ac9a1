import { ignoreRejection, isThenable } from "../../base/async/eventually";
import { misuse, requireFunction, requireOptions, wrongArgument } from "../../base/errors/misuse";
import { isObject } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import type { MatchContext, MessageContext } from "../types/hooks";

/** A definition's hooks, with nothing assumed about what they return. */
export interface Hooks {
  chain?: Record<string, (...args: unknown[]) => unknown>;
  match?(received: unknown, context: MatchContext): unknown;
  assert?: (received: unknown) => unknown;
  matchWhenNegated?(received: unknown, context: MatchContext): unknown;
  cannotBeNegated?(): unknown;
  beforeCall?(context: MatchContext): unknown;
  validate?(received: unknown): unknown;
  description?(): unknown;
  describeReceived?(received: unknown, context: MessageContext): unknown;
  failureMessage?(received: unknown, context: MessageContext): unknown;
  failureMessageWhenNegated?(received: unknown, context: MessageContext): unknown;
  diff?(received: unknown, context: MessageContext): unknown;
}

export type Definition = (...args: never) => unknown;

const FUNCTIONS = [
  "match",
  "assert",
  "matchWhenNegated",
  "cannotBeNegated",
  "beforeCall",
  "validate",
  "description",
  "describeReceived",
  "failureMessage",
  "failureMessageWhenNegated",
  "diff",
];
const isFunctionHook = new Set(FUNCTIONS);

/** What every matcher value has, or must not seem to have. A chain method would hide it. */
const MATCHER_MEMBERS = ["and", "or", "describe", "asymmetricMatch", "toAsymmetricMatcher", "then", "$$typeof"];

/** Runs a matcher's outer function, and checks what it returns. */
export function hooksFrom(name: string, definition: Definition, args: readonly unknown[]): Hooks {
  const hooks = (definition as (...args: readonly unknown[]) => unknown)(...args);
  if (!isObject(hooks) || isThenable(hooks)) throw notHooks(name, hooks);
  for (const key in hooks) {
    if (isFunctionHook.has(key) && typeof hooks[key] === "function") continue;
    if (key === "chain") checkChain(name, hooks.chain);
    else checkHook(name, hooks, key);
  }
  if ((hooks.match === undefined) === (hooks.assert === undefined)) {
    const problem = hooks.match === undefined ? "has neither `match` nor `assert`" : "has both `match` and `assert`";
    throw misuse(`The matcher ${name} ${problem}. Give it one: \`match\` returns a boolean, \`assert\` calls expect.`);
  }
  return hooks;
}

function notHooks(name: string, hooks: unknown): Error {
  if (isThenable(hooks)) ignoreRejection(hooks);
  const got = isThenable(hooks) ? "a promise" : print(hooks);
  return misuse(
    `The definition of ${name} returned ${got}, not its hooks. Return an object, at once: () => ({ match: (received) => ... }).`,
  );
}

function checkHook(name: string, hooks: Record<string, unknown>, key: string): void {
  if (key === "pass") {
    throw misuse(
      `The definition of ${name} returned \`pass\`, as for expect.extend. Here it takes the matcher's arguments ` +
        "and returns hooks: (expected) => ({ match: (received) => received === expected }).",
    );
  }
  requireOptions(`The matcher ${name}`, { [key]: true }, ["chain", ...FUNCTIONS], "hook");
  if (hooks[key] !== undefined) requireFunction(`The matcher ${name}`, `a function as its \`${key}\``, hooks[key]);
}

function checkChain(name: string, chain: unknown): void {
  if (chain === undefined) return;
  if (!isObject(chain)) throw wrongArgument(`The matcher ${name}`, "an object of methods as its `chain`", chain);
  for (const method in chain) {
    requireFunction(`The matcher ${name}`, `a function as its chain method \`${method}\``, chain[method]);
    if (MATCHER_MEMBERS.includes(method) || method in Object.prototype) {
      throw misuse(
        `The matcher ${name} cannot have a chain method \`${method}\`, a name that matchers use. Rename it.`,
      );
    }
  }
}

/** The error for a hook that returned the wrong kind of value. */
export function wrongResult(name: string, hook: keyof Hooks, got: unknown, advice: string): Error {
  if (isThenable(got)) ignoreRejection(got);
  return misuse(`The \`${hook}\` hook of ${name} returned ${isThenable(got) ? "a promise" : print(got)}. ${advice}`);
}

/** The error for a `match` or a `matchWhenNegated` that returned no boolean. */
export function notBoolean(name: string, hook: keyof Hooks, got: unknown): Error {
  const advice =
    isObject(got) && "pass" in got
      ? "That is how expect.extend answers. Here, return a boolean and give the reason to mismatch: " +
        '(received, { mismatch }) => pass || mismatch("it is too long").'
      : "Return true or false; to check with expect, write an `assert` hook instead.";
  return wrongResult(name, hook, got, advice);
}

/** What a hook that words something returned, if that is text. */
export function textFrom(name: string, hook: keyof Hooks, result: unknown): string {
  if (typeof result === "string") return result;
  throw wrongResult(
    name,
    hook,
    result,
    hook === "validate" ? "Return what is wrong as text, or nothing." : "Return text.",
  );
}
