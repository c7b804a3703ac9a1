// A test's start and end: which test is running, and what happens around it.
export { amendFailures } from "./amend-failures";
export { addWrapper, beforeEveryTest, enableTeardowns, waitForBeforeAll } from "./around/steps";
export { hookTimeout, type Attempt } from "./attempt";
export { currentAttempt, followsAsyncContexts, isUntraceable, throwIfTimedOut } from "./current-attempt";
export type { Mark } from "./failures";
export { addHook, addLastAfterAll } from "./hooks";
export { skipTestsWhere } from "./marks/conditions";
export { markTests, reportMarksTo, skipAttempt } from "./marks/marks";
export { afterCollection, afterEveryTestPassed, afterRun, reportUnsupportedJest } from "./run-events";
export { runTeardowns, type Lifetime, type Teardown } from "./teardowns";
