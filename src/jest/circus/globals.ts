import type { Expect } from "expect";
import { isInSandbox } from "../../base/modules/load";
import { sharedState } from "../../base/modules/state";
import { sandbox } from "../../base/objects/built-ins";
import { circus, findCircus, type CircusHook, type CircusTest } from "./state";

type Declare = (title: string, body: () => unknown, timeout?: number) => void;
type WithFailing = Declare & { failing: Declare };
type WithModes<Leaf> = Leaf & { only: Leaf; skip: Leaf };

interface JestGlobals extends Record<CircusHook["type"], (work: () => unknown, timeout?: number) => void> {
  describe: WithModes<Declare>;
  test: WithModes<WithFailing> & { concurrent: WithModes<WithFailing> };
  expect: Expect;
}

const state = sharedState("globals", () => ({
  provided: undefined as JestGlobals | undefined,
  announcedExpect: undefined as Expect | undefined,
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
  return state.announcedExpect ?? provided().expect;
}

/** Jest's function that names the test whose code is running. It comes with the run, on 30.5 and later. */
export function jestsOwnTracer(): (() => CircusTest | undefined) | undefined {
  return (jestExpect().getState() as { currentTestIdentity?: () => CircusTest | undefined }).currentTestIdentity;
}

export function isJestReady(): boolean {
  return state.announcedExpect !== undefined || findCircus() !== undefined;
}

/** Whether tests can no longer be waiting for a runner: Jest has set up, whichever runner it uses. */
export function hasTestFramework(): boolean {
  return isJestReady() || typeof (globalThis as { describe?: unknown }).describe === "function";
}

/** Runs `work` now or, from `setupFiles`, as soon as Jest has an `expect`. */
export function whenJestIsReady(work: () => void): void {
  state.waiting.push(work);
  if (isJestReady()) runWaiting();
  else if (state.waiting.length === 1 && isInSandbox) awaitExpect();
}

function runWaiting(): void {
  for (const work of state.waiting.splice(0)) work();
}

function awaitExpect(): void {
  const before = (globalThis as { expect?: unknown }).expect;
  Object.defineProperty(globalThis, "expect", {
    configurable: true,
    get: () => before,
    set(value: Partial<Expect> | undefined) {
      Object.defineProperty(globalThis, "expect", { value, configurable: true, enumerable: true, writable: true });
      if (!value?.getState) return awaitExpect();
      state.announcedExpect = value as Expect;
      findCircus(true);
      runWaiting();
    },
  });
}

/** The path of the running test file. It is empty before Jest has set up, and outside a test file. */
export function testFile(): string {
  return (isJestReady() && jestExpect().getState().testPath) || "";
}
