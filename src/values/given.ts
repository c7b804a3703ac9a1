import { CallSite } from "../base/errors/call-site";
import { requireFunction, requireOptions, requireText, requireTimeout } from "../base/errors/misuse";
import { print } from "../base/text/print";
import { currentScope, requireCollecting } from "../jest/circus";
import { beforeEveryTest, currentAttempt, enableTeardowns } from "../jest/lifecycle";
import { addDefinition, appliesTo, recipesFor, type Definition, type Kind, type Recipe } from "./definitions";
import { watchEagerPrefix, guardAgainstFieldAccess } from "./given2-habits";
import { asHandle, isNamedHandle, type Given } from "./handle";
import { undefinedValue } from "./errors";
import { buildForDescribe } from "./per-describe";
import { buildEagerly, readRecipe, readValue, requireStore } from "./read";
import { watchForSlips } from "./warnings";

export interface GivenOptions<Value> {
  /** Runs after the test's `afterEach` hooks, if this definition was built. */
  teardown?: (value: Awaited<Value>) => unknown;
}

/** Defines a value by name, or overrides one by its handle, which keeps the type. */
export interface Define {
  <Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value>,
    options?: GivenOptions<NoInfer<Value>>,
  ): Given<Value>;
  <Value>(name: string, factory: (outer: () => Value) => Value, options?: GivenOptions<Value>): Given<Value>;
}

/** The same for a value whose promise is awaited, so that its handle gives the resolved value. */
export interface DefineAwaited<MoreOptions = unknown> {
  <Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value | PromiseLike<Value>>,
    options?: GivenOptions<NoInfer<Value>> & MoreOptions,
  ): Given<Value>;
  <Value>(
    name: string,
    factory: (outer: () => Value) => Value | PromiseLike<Value>,
    options?: GivenOptions<Value> & MoreOptions,
  ): Given<Value>;
}

export interface PerDescribeOptions<Value> extends GivenOptions<Value> {
  /** How many milliseconds the factory may take; by default, as long as a hook. */
  timeout?: number;
}

export interface GivenFunction extends Define {
  /** Also builds and awaits the value in a `beforeEach` at this place. The handle gives the resolved value. */
  eager: DefineAwaited;
  /** Applies only where no enclosing scope and no customisation defines the name. */
  default: Define;
  /** Declares a value that the host of a shared group must define. */
  required<Value = unknown>(name: string | Given<Value>): Given<Value>;
  /** Builds and awaits the value once for the `describe`, in a `beforeAll` at this place. */
  perDescribe: DefineAwaited<Pick<PerDescribeOptions<unknown>, "timeout">>;
  /** Reads a value by its name, where no handle is at hand. */
  get<Value = unknown>(name: string): Value;
}

/**
 * Defines a value that is built on first read, once for each test. An inner `describe` may
 * override it, and outer values and hooks then see the override.
 *
 * @example
 * const name = given("name", () => "Tracy");
 * given(name, (outer) => outer().slice(0, 1));
 */
export const given = guardAgainstFieldAccess(
  Object.assign(definer("given", "plain"), {
    eager: definer("given.eager", "eager"),
    default: definer("given.default", "default"),
    perDescribe: definer("given.perDescribe", "perDescribe"),
    required,
    get,
  }),
) as GivenFunction;

/** A table cell that is worked out in the test, once, where it can read other lazy values. */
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
