import { getOrCreate, sharedState } from "../base/modules/state";
import { print } from "../base/text/print";
import { failFile, type Scope } from "../jest/circus";
import {
  addHook,
  addLastAfterAll,
  hookTimeout,
  runTeardowns,
  waitForBeforeAll,
  type Lifetime,
  type Teardown,
} from "../jest/lifecycle";
import { forget } from "./cycles";
import { buildEagerly, recipesOf } from "./read";
import { describeStores, Store } from "./stores";

const hasEnding = sharedState("describes with values", () => new WeakMap<Scope, void>());

/** Builds `name` in a `beforeAll` at this place, and tears it down after the `afterAll` hooks of `scope`. */
export function buildForDescribe(scope: Scope, name: string, timeout: number | undefined): void {
  addHook("beforeAll", () => build(scope, name), timeout);
  getOrCreate(hasEnding, scope, () => {
    addLastAfterAll(() => tearDown(scope));
    waitForBeforeAll();
  });
}

async function build(scope: Scope, name: string): Promise<void> {
  const store = storeOf(scope) ?? open(scope);
  const recipes = recipesOf(store, name);
  const reader = (store.reader = `The per-describe value ${print(name)}`);
  try {
    const depth = recipes.findIndex(({ home }) => home === scope);
    await buildEagerly(store, recipes, depth);
  } finally {
    if (store.reader === reader) store.reader = undefined;
    forget(store);
  }
}

function storeOf(scope: Scope): Store | undefined {
  return describeStores.find((store) => store.scope === scope);
}

function open(scope: Scope): Store {
  const lifetime: Lifetime = {
    teardowns: [] as Teardown[],
    depth: 0,
    timeLimit: hookTimeout(),
    fail: failFile,
    get isOver() {
      return !describeStores.includes(store);
    },
  };
  const store = new Store(scope, lifetime);
  describeStores.push(store);
  return store;
}

async function tearDown(scope: Scope): Promise<void> {
  const store = storeOf(scope);
  if (!store?.lifetime) return;
  await runTeardowns(store.lifetime);
  describeStores.splice(describeStores.indexOf(store), 1);
  forget(store);
}
