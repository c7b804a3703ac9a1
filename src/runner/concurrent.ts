import { isThenable } from "../platform/eventually";
import { remember, sharedState } from "../platform/state";
import { cleanUp, expectConcurrentTests, failTest, runConcurrently } from "./attempts";
import { addHook, type CircusBlock, type CircusTest } from "./circus";
import { whenJestIsReady } from "./globals";
import { currentScope, enclosingScopes, nodeOf, type Scope } from "./scopes";

const preparations = sharedState("preparations", () => new WeakMap<Scope, (() => unknown)[]>());

/** A `beforeEach` at this place that also runs for concurrent tests, for which Jest runs none. */
export function beforeEveryTest(prepare: () => unknown): void {
  const scope = currentScope();
  remember(preparations, scope, () => []).push(prepare);
  whenJestIsReady(() => {
    addHook(nodeOf(scope) as CircusBlock, "beforeEach", prepare);
  });
}

/** Gives a concurrent test what hooks give the others: an attempt, preparations and clean-ups. */
export function adoptConcurrentTest(test: CircusTest): void {
  expectConcurrentTests();
  const body = test.fn;
  const steps = enclosingScopes(test)
    .reverse()
    .flatMap((scope) => preparations.get(scope) ?? []);
  test.fn = function (this: unknown): Promise<unknown> {
    return runConcurrently(test, async (attempt) => {
      try {
        await prepareFor(test, steps);
        await callAsJestWould(body, this, test);
      } finally {
        await cleanUp(attempt);
      }
    });
  };
}

async function prepareFor(test: CircusTest, steps: (() => unknown)[]): Promise<void> {
  try {
    for (const prepare of steps) await prepare();
  } catch (error) {
    // Broken set-up is not the failure that test.failing waits for.
    if (test.failing) failTest(test, error);
    throw error;
  }
}

async function callAsJestWould(body: CircusTest["fn"], context: unknown, test: CircusTest): Promise<void> {
  if (body.length > 0) return callWithDone(body, context);
  const result = body.call(context);
  if (isGenerator(result)) return runGenerator(result);
  // Jest 29 gives a concurrent test no `this`, and lets it return anything.
  if (result !== undefined && !isThenable(result) && context !== undefined) {
    throw Object.assign(test.asyncError, { message: "test functions can only return Promise or undefined." });
  }
  await result;
}

async function callWithDone(body: CircusTest["fn"], context: unknown): Promise<void> {
  const reason = await new Promise((done, fail) => {
    const result = body.call(context, done);
    if (isThenable(result)) result.then(undefined, fail);
  });
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is the user's to choose
  if (reason) throw reason;
}

function isGenerator(value: unknown): value is Generator {
  return (value as Partial<Generator> | undefined)?.[Symbol.toStringTag as never] === "Generator";
}

async function runGenerator(generator: Generator): Promise<void> {
  for (let step = generator.next(); step.done !== true;) {
    step = await Promise.resolve(step.value).then(
      (value) => generator.next(value),
      (error: unknown) => generator.throw(error),
    );
  }
}
