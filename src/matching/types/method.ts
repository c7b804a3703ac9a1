import type { CallsReceived, IsAsync, IsPromise } from "./matcher";

/** The method of `expect(...)` for a maker. `Result` is what the host's synchronous methods return. */
export type Method<Maker, Result, Received> = Maker extends (...args: infer Args) => infer Value
  ? (...args: Args) => Outcome<Value, Value extends CallsReceived ? AfterCalling<Received, Result> : Result>
  : never;

export type Outcome<Value, Result> = IsAsync<Value> extends false ? Result : Promise<void>;

/** A matcher such as `change` calls the function that it receives, and is async if that is. */
export type AfterCalling<Received, Result> = true extends (
  Received extends (...args: never) => infer Returned ? IsPromise<Returned> : false
)
  ? 0 extends 1 & Received
    ? Result
    : Promise<void>
  : Result;
