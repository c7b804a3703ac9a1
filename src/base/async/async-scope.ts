import type { AsyncLocalStorage } from "node:async_hooks";
import { load } from "../modules/load";
import { settle, type Eventually } from "./eventually";

/** Makes a value visible to some work and to all that it calls, also after an `await`. */
export class AsyncScope<Value> {
  private storage?: AsyncLocalStorage<Value>;
  private running = 0;

  get current(): Value | undefined {
    return this.storage?.getStore();
  }

  run<Result>(value: Value, work: () => Eventually<Result>): Eventually<Result> {
    const storage = (this.storage ??= new (load("node:async_hooks").AsyncLocalStorage)<Value>());
    const leave = (): void => {
      // On Node 20 a live AsyncLocalStorage slows every promise in the process.
      if (--this.running === 0) storage.disable();
    };
    this.running++;
    return settle(
      () => storage.run(value, work),
      (result) => (leave(), result),
      (error) => {
        leave();
        throw error;
      },
    );
  }
}
