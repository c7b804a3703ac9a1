// Jest's `describe`, `test`, hooks and `expect`. They do not exist yet while `setupFiles` run,
// so work that needs them waits until Jest assigns the global `expect`.
import type { Expect } from "expect";
import { isInSandbox } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { sandbox } from "../../base/objects/built-ins";
import { jestVersion, tooOldJestMessage } from "../unsupported";
import { circus, findCircus, type CircusHook, type CircusTest } from "./state";

type Declare = (title: string, body: () => unknown, timeout?: number) => void;
type WithModes = Declare & { only: Declare; skip: Declare };

interface JestGlobals extends Record<CircusHook["type"], (work: () => unknown, timeout?: number) => void> {
  describe: WithModes;
  test: WithModes & { concurrent: WithModes };
  expect: Expect;
}

const state = sharedState("globals", () => ({
  provided: undefined as JestGlobals | undefined,
  assignedExpect: undefined as Expect | undefined,
  waiting: [] as (() => void)[],
}));

/** Jest answers this import itself, also with `injectGlobals: false`. */
function provided(): JestGlobals {
  circus();
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the import throws outside a test file
  return (state.provided ??= require("@jest/globals") as JestGlobals);
}

/** The global comes first, since set-ups such as Angular's wrap it. */
export function jestGlobal<Name extends Exclude<keyof JestGlobals, "expect">>(name: Name): JestGlobals[Name] {
  return (sandbox as unknown as Partial<JestGlobals>)[name] ?? provided()[name];
}

/** Jest's own `expect`, even where the global has been given to another library. */
export function jestExpect(): Expect {
  return state.assignedExpect ?? provided().expect;
}

/** Jest's function that tells which test the calling code belongs to. It exists from 30.5 on, once tests run. */
export function jestTestIdentity(): (() => CircusTest | undefined) | undefined {
  return (jestExpect().getState() as { currentTestIdentity?: () => CircusTest | undefined }).currentTestIdentity;
}

export function isJestReady(): boolean {
  return state.assignedExpect !== undefined || findCircus() !== undefined;
}

/** Whether Jest has set up its runner, be it jest-circus or another. */
export function hasTestFramework(): boolean {
  return isJestReady() || (isInSandbox && typeof (globalThis as { describe?: unknown }).describe === "function");
}

/** Runs `work` now or, from `setupFiles`, as soon as Jest has an `expect`. Outside Jest it never runs. */
export function whenJestIsReady(work: () => void): void {
  if (!isInSandbox) return;
  const tooOld = tooOldJestMessage(jestVersion());
  if (tooOld) throw new Error(tooOld);
  state.waiting.push(work);
  if (isJestReady()) runWaiting();
  else if (state.waiting.length === 1) waitForExpect();
}

function runWaiting(): void {
  for (const work of state.waiting.splice(0)) work();
}

function waitForExpect(): void {
  const before = (globalThis as { expect?: unknown }).expect;
  Object.defineProperty(globalThis, "expect", {
    configurable: true,
    get: () => before,
    set(value: Partial<Expect> | undefined) {
      Object.defineProperty(globalThis, "expect", { value, configurable: true, enumerable: true, writable: true });
      if (!value?.getState) return waitForExpect();
      state.assignedExpect = value as Expect;
      findCircus(true);
      runWaiting();
    },
  });
}

/** The path of the running test file. It is empty before Jest has set up, and outside a test file. */
export function testFile(): string {
  return (isJestReady() && jestExpect().getState().testPath) || "";
}
