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
} from "../jest/lifecycle";
import { stopTracingAll } from "./cycles";
import { buildEagerly } from "./read";
import { describeStores, ValueStore } from "./stores";

const hasTeardownHook = sharedState("describes with values", () => new WeakMap<Scope, void>());

/** Builds `name` in a `beforeAll` at this place, and tears it down after the `afterAll` hooks of `scope`. */
export function buildForDescribe(scope: Scope, name: string, timeout: number | undefined): void {
  addHook("beforeAll", () => build(scope, name), timeout);
  getOrCreate(hasTeardownHook, scope, () => {
    addLastAfterAll(() => tearDown(scope));
    waitForBeforeAll();
  });
}

async function build(scope: Scope, name: string): Promise<void> {
  const store = getOrCreate(describeStores, scope, () => open(scope));
  const reader = (store.reader = `The per-describe value ${print(name)}`);
  try {
    await buildEagerly(store, name);
  } finally {
    if (store.reader === reader) store.reader = undefined;
    stopTracingAll(store);
  }
}

function open(scope: Scope): ValueStore {
  const lifetime: Lifetime = { teardowns: [], depth: 0, timeLimit: hookTimeout(), fail: failFile, isOver: false };
  return new ValueStore(scope, lifetime);
}

async function tearDown(scope: Scope): Promise<void> {
  const store = describeStores.get(scope);
  if (!store?.lifetime) return;
  await runTeardowns(store.lifetime);
  Object.assign(store.lifetime, { isOver: true });
  describeStores.delete(scope);
  stopTracingAll(store);
}
