// A test's start and end: which test is running, and what happens around it.
export { amendFailures } from "./amending";
export { hookTimeout } from "./attempt";
export { currentAttempt, followsAsyncContexts, isUntraceable, throwIfTimedOut, type Attempt } from "./attempts";
export { addHook, addLastAfterAll } from "./hooks";
export { afterCollection, afterEveryTestPassed } from "./run-events";
export { skipTestsWhere } from "./skipping";
export { beforeEveryTest, enableTeardowns, waitForBeforeAll } from "./steps";
export { runTeardowns, type Lifetime, type Teardown } from "./teardowns";
export { addWrapper } from "./wrapping";
