// jest-circus keeps the tree of tests, and how far the run has come, in one object on the sandbox's global.
// It has no public API for either, so this module finds that object and describes the parts that we use.
import { misuse } from "../../base/errors/misuse";
import { isInSandbox } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { defineProperty, getOwnPropertyDescriptor } from "../../base/objects/built-ins";
import { unsupportedJest } from "../unsupported";

export interface CircusHook {
  type: "beforeAll" | "beforeEach" | "afterEach" | "afterAll";
  fn: (...args: unknown[]) => unknown;
  parent: CircusBlock;
  asyncError: Error;
  /** Reset each time that Jest is about to call the hook. */
  seenDone: boolean;
}

interface CircusNode {
  name: string;
  mode?: "only" | "skip" | "todo" | undefined;
  parent?: CircusBlock;
}

export interface CircusBlock extends CircusNode {
  type: "describeBlock";
  children: (CircusBlock | CircusTest)[];
  hooks: CircusHook[];
}

export interface CircusTest extends CircusNode {
  type: "test";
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
  /** From 30.5 on, the blocks that are retried as a whole. */
  describeRetryOptions?: WeakMap<CircusBlock, unknown>;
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
 * The runner's state. There is none during `setupFiles`, outside a test file, or under another runner.
 * Importing jest-circus creates a further, idle state; only the real one has a `parentProcess`.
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

/** Throws under Vitest, in bare Node, and wherever else no Jest test file is running. */
export function requireRunner(call: string): void {
  if (isInSandbox) return;
  throw misuse(
    `${call} needs Jest's runner, but this code is not running in a Jest test file. ` +
      "Of jest-behaves, only matchers work elsewhere: pass asExtension({ ... }) to expect.extend.",
  );
}

export function circus(): CircusState {
  const state = findCircus();
  if (state) return state;
  requireRunner("This part of jest-behaves");
  throw unsupportedJest(
    "the state of jest-circus",
    "jest-behaves cannot find Jest's runner, jest-circus. Declare tests in a test file or in " +
      "setupFilesAfterEnv, and leave Jest's testRunner option at its default.",
  );
}

/** Calls `listener` with each value that is later assigned to the field, just before it takes effect. */
export function watchField<Holder, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  listener: (value: Holder[Key]) => void,
): void {
  const earlier = getOwnPropertyDescriptor(holder, key) as
    { get?: () => Holder[Key]; set?: ((value: Holder[Key]) => void) & { listeners?: (typeof listener)[] } } | undefined;
  if (earlier?.set?.listeners) return void earlier.set.listeners.push(listener);
  let current = holder[key];
  const listeners = [listener];
  const set = (value: Holder[Key]): void => {
    for (const each of listeners) each(value);
    current = value;
    earlier?.set?.call(holder, value);
  };
  set.listeners = listeners;
  defineProperty(holder, key, { configurable: true, enumerable: true, get: earlier?.get ?? (() => current), set });
}

export function testsUnder(node: CircusBlock | CircusTest): CircusTest[] {
  return node.type === "test" ? [node] : node.children.flatMap(testsUnder);
}

/** `block` and every block inside it. */
export function blocksUnder(block: CircusBlock): CircusBlock[] {
  return [block, ...block.children.flatMap((child) => (child.type === "test" ? [] : blocksUnder(child)))];
}
