import { CallSite } from "../base/errors/call-site";
import { requireFunction, requireOptions, requireText, requireTimeout } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { currentScope, requireCollecting } from "../jest/circus";
import { beforeEveryTest, currentAttempt, enableTeardowns } from "../jest/lifecycle";
import { addDefinition, appliesTo, recipesFor, type Definition, type Kind, type Recipe } from "./definitions";
import type { GivenFunction, PerDescribeOptions } from "./given-types";
import { watchEagerPrefix, guardAgainstFieldAccess } from "./given2-habits";
import { asHandle, isNamedHandle, type Given } from "./handle";
import { undefinedValue } from "./errors";
import { buildForDescribe } from "./per-describe";
import { buildEagerly, readRecipe, readValue, requireStore } from "./read";
import { watchForSlips } from "./warnings";

/** Defines a lazy value: one that is built on its first read, once for each test. */
export const given = guardAgainstFieldAccess(
  Object.assign(definer("given", "plain"), {
    eager: definer("given.eager", "eager"),
    default: definer("given.default", "default"),
    perDescribe: definer("given.perDescribe", "perDescribe"),
    required,
    get,
  }),
) as GivenFunction;

/**
 * Makes a table cell that is worked out inside the test, where it can read lazy values.
 *
 * @example
 * ```ts
 * const limit = given("limit", () => 10);
 *
 * where([
 *   { size: lazy(() => limit() - 1), fits: true },
 *   { size: lazy(() => limit() + 1), fits: false },
 * ]).it(({ size, fits }) => expect(size <= limit()).toBe(fits));
 * ```
 *
 * @remarks
 * It returns a handle with no name of its own, so it cannot be overridden. The value is built once for each test.
 * A title shows the cell as `lazy`.
 *
 * @throws If `factory` is no function.
 */
export function lazy<Value>(factory: () => Value): Given<Value> {
  requireFunction("lazy", "a function", factory, "Write lazy(() => value).");
  const recipe: Recipe = { name: "lazy", kind: "plain", factory: () => factory() };
  return asHandle("lazy", () => readRecipe(recipe) as Value, "anonymous");
}

function definer(call: string, kind: Kind): (...args: unknown[]) => Given<unknown> {
  return (...args) => handleFor(define(call, kind, args).name);
}

export function define(call: string, kind: Kind, [nameOrHandle, factory, options = {}]: unknown[]): Definition {
  if (factory === undefined) requireCollecting(call, " To read a value, call its handle, or given.get(name).");
  const name = nameOf(call, nameOrHandle);
  const owner = name === call ? call : `${call}(${print(name)})`;
  requireFunction(owner, "a function that builds the value", factory, "Write () => value.");
  requireOptions(owner, options, kind === "perDescribe" ? ["teardown", "timeout"] : ["teardown"]);
  const { teardown, timeout } = options as PerDescribeOptions<unknown>;
  if (teardown !== undefined) requireFunction(owner, "a function as its teardown", teardown);
  requireTimeout(owner, timeout);
  const home = kind === "perDescribe" ? currentScope() : undefined;
  const site = new CallSite();
  const build = watchEagerPrefix(name, factory as Recipe["factory"], site);
  const definition = addDefinition({ name, kind, factory: build, teardown, home }, site, isNamedHandle(nameOrHandle));
  watchForSlips(definition);
  if (home) buildForDescribe(home, name, timeout);
  else if (teardown) enableTeardowns();
  if (kind === "eager") beforeEveryTest(() => buildEagerly(requireStore(name), name));
  return definition;
}

function get(name: unknown): unknown {
  requireText("given.get", "the name of a lazy value", name, "To read a handle, call it.");
  return readValue(name);
}

function required(nameOrHandle: unknown): Given<unknown> {
  const name = nameOf("given.required", nameOrHandle);
  const definition = addDefinition({ name, kind: "required", factory: () => undefined }, new CallSite());
  beforeEveryTest(() => {
    const test = currentAttempt()?.test;
    if (test && appliesTo(definition, test) && recipesFor(test, name).length === 0) throw undefinedValue(test, name);
  });
  return handleFor(name);
}

function nameOf(call: string, nameOrHandle: unknown): string {
  requireCollecting(call);
  if (isNamedHandle(nameOrHandle)) return nameOrHandle.name;
  requireText(call, "a name or a handle as its first argument", nameOrHandle, `Write ${call}("name", ...).`);
  return nameOrHandle;
}

export function handleFor(name: string): Given<unknown> {
  return asHandle(name, () => readValue(name));
}
