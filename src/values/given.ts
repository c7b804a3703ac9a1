import { CallSite } from "../errors/call-site";
import { requireFunction, requireOptions, requireText } from "../errors/misuse";
import { currentAttempt } from "../runner/attempts";
import { beforeEveryTest } from "../runner/concurrent";
import { expectCleanUps } from "../runner/lifecycle";
import { requireCollecting } from "../runner/scopes";
import { print } from "../text/print";
import { addDefinition, isFor, recipesFor, type Recipe } from "./definitions";
import { asHandle, isNamedHandle, type Given } from "./handle";
import { undefinedValue } from "./missing";
import { buildEagerly, readRecipe, readValue } from "./read";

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

export interface DefineEager {
  <Value>(
    handle: Given<Value>,
    factory: (outer: () => Value) => NoInfer<Value | PromiseLike<Value>>,
    options?: GivenOptions<NoInfer<Value>>,
  ): Given<Value>;
  <Value>(
    name: string,
    factory: (outer: () => Value) => Value | PromiseLike<Value>,
    options?: GivenOptions<Value>,
  ): Given<Value>;
}

export interface GivenFunction extends Define {
  /** Also builds and awaits the value in a `beforeEach` at this place. The handle gives the resolved value. */
  eager: DefineEager;
  /** Applies only where no enclosing scope and no customisation defines the name. */
  default: Define;
  /** Declares a value that the host of a shared group must define. */
  required<Value = unknown>(name: string | Given<Value>): Given<Value>;
}

/**
 * Defines a value that is built on first read, once for each test. An inner `describe` may
 * override it, and outer values and hooks then see the override.
 *
 * @example
 * const name = given("name", () => "Tracy");
 * given(name, (outer) => outer().slice(0, 1));
 */
export const given = Object.assign(definer("given", "plain"), {
  eager: definer("given.eager", "eager"),
  default: definer("given.default", "default"),
  required,
}) as GivenFunction;

/** A table cell that is worked out in the test, once, where it can read other lazy values. */
export function lazy<Value>(factory: () => Value): Given<Value> {
  requireFunction("lazy", "a function", factory, "Write lazy(() => value).");
  const recipe: Recipe = { name: "lazy", kind: "plain", factory: () => factory() };
  return asHandle("lazy", () => readRecipe(recipe) as Value, "anonymous");
}

export function definer(
  call: string,
  kind: Recipe["kind"],
): (name: unknown, factory: unknown, options?: unknown) => Given<unknown> {
  return (nameOrHandle, factory, options = {}) => {
    const name = nameOf(call, nameOrHandle);
    const owner = name === call ? call : `${call}(${print(name)})`;
    requireFunction(owner, "a function that builds the value", factory, "Write () => value.");
    requireOptions(owner, options, ["teardown"]);
    const { teardown } = options as GivenOptions<unknown>;
    if (teardown !== undefined) {
      requireFunction(owner, "a function as its teardown", teardown);
      expectCleanUps();
    }
    addDefinition({ name, kind, factory: factory as Recipe["factory"], teardown }, new CallSite());
    if (kind === "eager") beforeEveryTest(() => buildEagerly(name));
    return handleFor(name);
  };
}

function required(nameOrHandle: unknown): Given<unknown> {
  const name = nameOf("given.required", nameOrHandle);
  const definition = addDefinition({ name, kind: "required", factory: () => undefined }, new CallSite());
  beforeEveryTest(() => {
    const test = currentAttempt()?.test;
    if (test && isFor(definition, test) && recipesFor(test, name).length === 0) throw undefinedValue(test, name);
  });
  return handleFor(name);
}

function nameOf(call: string, nameOrHandle: unknown): string {
  requireCollecting(call);
  if (isNamedHandle(nameOrHandle)) return nameOrHandle.name;
  requireText(call, "a name or a handle as its first argument", nameOrHandle, `Write ${call}("name", ...).`);
  return nameOrHandle;
}

function handleFor(name: string): Given<unknown> {
  return asHandle(name, () => readValue(name));
}
