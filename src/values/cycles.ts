// Finds lazy values that depend on themselves. A synchronous cycle shows on the stack of running factories.
// An async one would only hang, so factories are also followed across `await`, to learn what each one reads.
import type { AsyncLocalStorage } from "node:async_hooks";
import { isThenable } from "../base/async/eventually";
import { endsWithin } from "../base/async/time-limit";
import { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { load } from "../base/modules/load";
import { getOrCreate, sharedState } from "../base/modules/state";
import { typeTagOf } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { followsAsyncContexts } from "../jest/lifecycle";
import type { Recipe } from "./definitions";
import type { ValueStore } from "./stores";
import { warnIfCaught } from "./warnings";

const state = sharedState("cycles", () => ({
  /** The factory that the calling code is part of. On Node 20 it is stored in each promise, and a function prints small. */
  factory: undefined as AsyncLocalStorage<() => FactoryCall> | undefined,
  traced: new Set<FactoryCall>(),
}));

interface FactoryCall {
  readonly store: ValueStore;
  readonly recipe: Recipe;
}

export function cycleError(cycle: readonly Recipe[]): Error {
  const names = cycle.map(({ name }) => name);
  const advice = new Set(names).size === 1 ? "Call outer() for the value that it replaces." : "Break the cycle.";
  return misuse(`The lazy value ${print(names[0])} depends on itself: ${names.join(" -> ")}. ${advice}`);
}

/** Runs a factory so that its reads can be told from others, also after an `await`. */
export function runFactory(store: ValueStore, recipe: Recipe, outer: () => unknown): unknown {
  const { building } = store;
  if (building.includes(recipe)) throw warnIfCaught(cycleError([...building.slice(building.indexOf(recipe)), recipe]));
  building.push(recipe);
  try {
    const isAsync = typeTagOf(recipe.factory) === "AsyncFunction";
    // On Node 20 tracing slows every promise and adds fields to it, which a snapshot would show.
    const isWorthTracing = isAsync || state.traced.size > 0 || followsAsyncContexts();
    return isWorthTracing ? runTraced({ store, recipe }, outer, isAsync) : recipe.factory(outer);
  } finally {
    building.pop();
  }
}

function runTraced(call: FactoryCall, outer: () => unknown, isAsync: boolean): unknown {
  const factory = (state.factory ??= new (load("node:async_hooks").AsyncLocalStorage)());
  let value: unknown;
  state.traced.add(call);
  try {
    value = factory.run(() => call, call.recipe.factory, outer);
  } finally {
    if (isThenable(value)) call.store.attempt?.lastChecks.push(() => void stopTracing(call));
    else stopTracing(call);
  }
  // Any other promise is the user's own, and is handed on untouched.
  return isAsync ? (value as Promise<unknown>).finally(() => stopTracing(call)) : value;
}

function stopTracing(call: FactoryCall): void {
  state.traced.delete(call);
  if (state.traced.size === 0) state.factory?.disable();
}

/** Stops tracing the factories of `store`. */
export function stopTracingAll(store: ValueStore): void {
  for (const call of state.traced) if (call.store === store) stopTracing(call);
}

/** If the calling code is part of a factory, records that it reads `recipe`, and returns that factory's recipe. */
export function noteRead(store: ValueStore, recipe: Recipe): Recipe | undefined {
  const reader = state.factory?.getStore()?.();
  if (reader?.store !== store) return undefined;
  getOrCreate(store.reads, reader.recipe, () => new Set()).add(recipe);
  return reader.recipe;
}

/** The cycle, if what `recipe` reads leads back to `reader` through values that have not settled. */
export function cycleThrough(store: ValueStore, reader: Recipe, recipe: Recipe): Recipe[] | undefined {
  const seen = new Set<Recipe>();
  const pathFrom = (from: Recipe): Recipe[] | undefined => {
    if (seen.has(from)) return undefined;
    seen.add(from);
    const onward = from === reader ? [] : Array.from(store.reads.get(from) ?? [], pathFrom).find(Boolean);
    return onward && isUnsettled(store, from) ? [from, ...onward] : undefined;
  };
  const path = pathFrom(recipe);
  return path && [...path, recipe];
}

/** It looks at the promise with `inspect`, since `then` would mark a rejection as handled. */
function isUnsettled({ built, building }: ValueStore, recipe: Recipe): boolean {
  if (building.includes(recipe)) return true;
  const { inspect, types } = load("node:util");
  const value = built.get(recipe)?.value;
  return types.isPromise(value) && /^[^{]*\{\s+<pending>/.test(inspect(value, { depth: 0, customInspect: false }));
}

/**
 * The promise for a read that closes a cycle. A factory may read a promise that it does not wait
 * for, so only a value that stays unsettled proves the cycle.
 */
export async function rejectIfDeadlocked(
  { attempt }: ValueStore,
  value: PromiseLike<unknown>,
  cycle: Recipe[],
): Promise<unknown> {
  const error = cycleError(cycle);
  let isWaiting = true;
  attempt?.lastChecks.push((hasFailed) => (isWaiting && hasFailed ? error : undefined));
  const hasSettled = await endsWithin((attempt?.bodyTimeLimit ?? 0) / 2, value).finally(() => (isWaiting = false));
  if (hasSettled || attempt?.isOver) return value;
  throw warnIfCaught(error, new CallSite(error));
}
