// Declares the library's hooks through Jest's globals, since tools such as zone.js wrap the functions given to those.
// Such a wrapper may hold only until the hook's first `await`, so later work has to enter it again.
import { AsyncScope } from "../../base/async/async-scope";
import { isThenable } from "../../base/async/eventually";
import { MAX_DELAY } from "../../base/async/time-limit";
import { CallSite } from "../../base/errors/call-site";
import { sharedState } from "../../base/modules/state";
import { declarationSiteOf, setDeclarationSite } from "../circus/declarations";
import { jestGlobal, whenJestIsReady } from "../circus/globals";
import { currentScope, nodeOf } from "../circus/scopes";
import { circus, type CircusBlock, type CircusHook } from "../circus/state";
import { afterCollection, reportUnsupportedJest } from "./run-events";

interface OurHook {
  readonly fn: () => unknown;
  /** What Jest keeps. Its `fn` is another function if a tool has wrapped ours. */
  record?: CircusHook | undefined;
}

const state = sharedState("hooks", () => ({
  latest: new Map<CircusHook["type"], OurHook>(),
  isInsideHook: false,
  /** What a hook of ours does in place of its own work, when we call it ourselves. */
  substitute: new AsyncScope<() => unknown>(),
}));

/** Declares a hook at this place with Jest's own function, which other tools may have wrapped. */
export function addHook(type: CircusHook["type"], work: () => unknown, timeout?: number): void {
  const site = new CallSite();
  whenJestIsReady(() => {
    for (const hook of declare(type, work, timeout)) setDeclarationSite(hook, site);
  });
}

/** An `afterAll` for the current `describe` that runs after all of the user's, and has no timeout. */
export function addLastAfterAll(work: () => unknown): void {
  const scope = currentScope();
  afterCollection(() => addOutermostHook(nodeOf(scope) as CircusBlock, "afterAll", work));
}

/**
 * Once collection is over, declares a hook that runs before all of the user's `before` hooks in
 * `block`, or after all their `after` hooks. It has no timeout, so `work` must limit its own time.
 */
export function addOutermostHook(block: CircusBlock, type: CircusHook["type"], work: () => unknown): CircusHook[] {
  const hook: OurHook = { fn: () => runOurHook(type, hook, work) };
  const added = declare(type, hook.fn, MAX_DELAY);
  hook.record = added[0];
  state.latest.set(type, hook);
  if (added.length === 0) return (reportUnsupportedJest("the `hooks` of each describe in jest-circus"), []);
  circus().currentDescribeBlock.hooks.splice(-added.length);
  for (const record of added) record.parent = block;
  block.hooks.splice(type.startsWith("after") ? block.hooks.length : jestsOwnHooksIn(block), 0, ...added);
  return added;
}

function runOurHook(type: CircusHook["type"], hook: OurHook, work: () => unknown): unknown {
  state.latest.set(type, hook);
  state.isInsideHook = true;
  try {
    return (state.substitute.current ?? work)();
  } finally {
    state.isInsideHook = false;
  }
}

/** Runs `work` inside whatever wraps the hooks of this type, by calling our outermost one again if need be. */
export function runAsHook(type: CircusHook["type"], work: () => unknown): unknown {
  const { fn, record } = state.latest.get(type) ?? {};
  if (state.isInsideHook || !record || record.fn === fn) return work();
  // The wrapper may call `then` too, and the user's thenable must get only one such call.
  const substitute = (result = work()): unknown => (isThenable(result) ? Promise.resolve(result) : result);
  return state.substitute.run(substitute, () =>
    record.fn.length === 0
      ? record.fn.call({})
      : new Promise((resolve, reject) =>
          record.fn.call({}, (error?: Error) => (error ? reject(error) : resolve(undefined))),
        ),
  );
}

function declare(type: CircusHook["type"], work: () => unknown, timeout: number | undefined): CircusHook[] {
  const hooks = (): CircusHook[] => circus().currentDescribeBlock.hooks ?? [];
  const before = hooks().length;
  jestGlobal(type)(work, timeout);
  return hooks().slice(before);
}

/** Jest resets mocks and modules in a first hook of its own, which would undo the work of a hook ahead of it. */
function jestsOwnHooksIn({ hooks: [first] }: CircusBlock): number {
  return first && !declarationSiteOf(first).position ? 1 : 0;
}
