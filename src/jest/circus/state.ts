import { sharedState } from "../../base/modules/state";
import { defineProperty, getOwnPropertyDescriptor } from "../../base/objects/built-ins";
import { unsupportedJest } from "../unsupported";

/** The parts of jest-circus's own records that this folder reads or writes. */
export interface CircusHook {
  type: "beforeAll" | "beforeEach" | "afterEach" | "afterAll";
  fn: (...args: unknown[]) => unknown;
  parent: CircusBlock;
  asyncError: Error;
}

export interface CircusBlock {
  type: "describeBlock";
  name: string;
  mode?: "only" | "skip" | "todo" | undefined;
  parent?: CircusBlock;
  children: (CircusBlock | CircusTest)[];
  hooks: CircusHook[];
}

export interface CircusTest {
  type: "test";
  name: string;
  mode?: "only" | "skip" | "todo" | undefined;
  parent: CircusBlock;
  fn: (...args: unknown[]) => unknown;
  concurrent: boolean;
  failing: boolean;
  timeout: number | undefined;
  invocations: number;
  duration: number | null;
  status: string | null;
  /** Each is `[thrown, declaration]`, or what was thrown alone. */
  errors: unknown[];
  asyncError: Error;
}

export interface CircusState {
  rootDescribeBlock: CircusBlock;
  currentDescribeBlock: CircusBlock;
  currentlyRunningTest: CircusTest | null;
  hasFocusedTests: boolean;
  hasStarted: boolean;
  includeTestLocationInResult: boolean;
  parentProcess: unknown;
  testNamePattern: RegExp | null;
  testTimeout: number;
  unhandledErrors: unknown[];
}

const found = sharedState<{ state?: CircusState | undefined }>("circus", () => ({}));

/**
 * Undefined during `setupFiles`, outside a test file, and under another runner. Each import of
 * jest-circus leaves an idle state beside the real one, which alone has been given the process.
 *
 * @param isStarting Whether Jest is setting up right now, so that its state is the newest and has no process yet.
 */
export function findCircus(isStarting = false): CircusState | undefined {
  if (found.state) return found.state;
  const states = Object.getOwnPropertySymbols(globalThis)
    .filter((symbol) => symbol.description === "JEST_STATE_SYMBOL")
    .map((symbol) => (globalThis as Record<symbol, CircusState | undefined>)[symbol]);
  return (found.state = states.find((state) => state?.parentProcess) ?? (isStarting ? states.at(-1) : undefined));
}

export function circus(): CircusState {
  const state = findCircus();
  if (state) return state;
  throw unsupportedJest(
    "the state of jest-circus",
    "jest-behaves cannot find Jest's runner, jest-circus. Declare tests in a test file or in " +
      "setupFilesAfterEnv, and leave Jest's testRunner option at its default.",
  );
}

type Listener = (value: never) => void;

/** Tells `listener` of every later assignment to a field of one of circus's records, just before it takes effect. */
export function watchField<Holder, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  listener: (value: Holder[Key]) => void,
): void {
  const earlier = getOwnPropertyDescriptor(holder, key) as
    { get?: () => Holder[Key]; set?: ((value: Holder[Key]) => void) & { listeners?: Listener[] } } | undefined;
  if (earlier?.set?.listeners) return void earlier.set.listeners.push(listener);
  let current = holder[key];
  const listeners = [listener];
  const set = (value: Holder[Key]): void => {
    for (const each of listeners) each(value);
    current = value;
    earlier?.set?.call(holder, value);
  };
  set.listeners = listeners;
  const get = earlier?.get ?? ((): Holder[Key] => current);
  defineProperty(holder, key, { configurable: true, enumerable: true, get, set });
}

export function testsUnder(node: CircusBlock | CircusTest): CircusTest[] {
  return node.type === "test" ? [node] : node.children.flatMap(testsUnder);
}
