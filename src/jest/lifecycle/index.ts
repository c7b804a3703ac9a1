// A test's start and end: which test is running, and what happens around it.
export { amendFailures } from "./amend-failures";
export { addWrapper, beforeEveryTest, enableTeardowns, waitForBeforeAll } from "./around/steps";
export { hookTimeout, type Attempt } from "./attempt";
export { currentAttempt, followsAsyncContexts, isUntraceable, throwIfTimedOut } from "./current-attempt";
export { addHook, addLastAfterAll } from "./hooks";
export { afterCollection, afterEveryTestPassed, reportUnsupportedJest } from "./run-events";
export { skipTestsWhere } from "./skipping";
export { runTeardowns, type Lifetime, type Teardown } from "./teardowns";
