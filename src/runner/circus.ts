import { misuse } from "../errors/misuse";
import { sharedState } from "../platform/state";

/** The parts of jest-circus's own records that this folder reads or writes. */
export interface CircusHook {
  type: "beforeEach" | "afterEach" | "afterAll";
  fn: () => unknown;
  parent: CircusBlock;
  asyncError: Error;
  seenDone: boolean;
  timeout: undefined;
}

export interface CircusBlock {
  type: "describeBlock";
  name: string;
  parent?: CircusBlock;
  children: (CircusBlock | CircusTest)[];
  hooks: CircusHook[];
}

export interface CircusTest {
  type: "test";
  name: string;
  parent: CircusBlock;
  fn: (...args: unknown[]) => unknown;
  concurrent: boolean;
  failing: boolean;
  status: string | null;
  errors: unknown[];
  asyncError: Error;
}

export interface CircusState {
  rootDescribeBlock: CircusBlock;
  currentDescribeBlock: CircusBlock;
  currentlyRunningTest: CircusTest | null;
  hasStarted: boolean;
  includeTestLocationInResult: boolean;
  testTimeout: number;
  unhandledErrors: unknown[];
}

const found = sharedState<{ state?: CircusState | undefined }>("circus", () => ({}));

/** Undefined during `setupFiles`, outside a test file, and under another runner. */
export function findCircus(): CircusState | undefined {
  if (found.state) return found.state;
  const key = Object.getOwnPropertySymbols(globalThis).find((symbol) => symbol.description === "JEST_STATE_SYMBOL");
  return (found.state = key && (globalThis as Record<symbol, CircusState | undefined>)[key]);
}

export function circus(): CircusState {
  const state = findCircus();
  if (state) return state;
  throw misuse(
    "jest-behaves cannot find Jest's runner, jest-circus. Declare tests in a test file or in " +
      "setupFilesAfterEnv, and leave Jest's testRunner option at its default.",
  );
}

/** Tells `onSet` of every later assignment to a field of one of circus's records. */
export function watchField<Holder, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  onSet: (value: Holder[Key]) => void,
): void {
  let current = holder[key];
  const earlier = Object.getOwnPropertyDescriptor(holder, key);
  Object.defineProperty(holder, key, {
    configurable: true,
    enumerable: true,
    get: () => current,
    set(value: Holder[Key]) {
      current = value;
      earlier?.set?.call(holder, value);
      onSet(value);
    },
  });
}

/** Adds a hook as `beforeEach` and the like would, which Jest refuses once tests run. */
export function addHook(parent: CircusBlock, type: CircusHook["type"], fn: () => unknown): void {
  parent.hooks.push({ type, fn, parent, asyncError: new Error(), seenDone: false, timeout: undefined });
}

export function testsUnder(node: CircusBlock | CircusTest): CircusTest[] {
  return node.type === "test" ? [node] : node.children.flatMap(testsUnder);
}
