// Jest keeps "the test that this code belongs to" in an AsyncLocalStorage. It names snapshots by that and, from
// 30.5 on, blames uncaught errors on it. Jest hands out only a function that reads the storage, so we find the
// storage itself by seeing which one that function reads.
import type { AsyncLocalStorage } from "node:async_hooks";
import { load } from "../../base/modules/load";
import { getOrCreate, sharedState } from "../../base/modules/state";
import { unsupportedJest } from "../unsupported";
import { failFile } from "./declarations";
import { jestExpect } from "./globals";

type Storage = AsyncLocalStorage<unknown>;

const storages = sharedState("test contexts", () => new WeakMap<object, Storage | undefined>());

/** Before 30.5 there is none until a concurrent test starts. */
export function jestTestContext(): Storage | undefined {
  const { currentConcurrentTestName: read } = jestExpect().getState();
  return read && getOrCreate(storages, read, () => storageReadBy(read));
}

function storageReadBy(read: () => unknown): Storage | undefined {
  const prototype: Pick<Storage, "getStore"> = load("node:async_hooks").AsyncLocalStorage.prototype;
  const { getStore } = prototype;
  const seen: Storage[] = [];
  prototype.getStore = function (this: Storage) {
    return void seen.push(this);
  };
  try {
    read();
  } finally {
    prototype.getStore = getStore;
  }
  if (seen.length === 0) failFile(unsupportedJest("`currentConcurrentTestName` of expect's state"));
  return seen[0];
}
