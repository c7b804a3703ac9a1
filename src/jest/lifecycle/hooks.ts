import { MAX_DELAY } from "../../base/async/time-limit";
import { CallSite } from "../../base/errors/call-site";
import { declarationSiteOf, setDeclarationSite } from "../circus/declarations";
import { jestGlobal, whenJestIsReady } from "../circus/globals";
import { currentScope, nodeOf } from "../circus/scopes";
import { circus, type CircusBlock, type CircusHook } from "../circus/state";
import { afterCollection, reportUnsupportedJest } from "./run-events";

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
  const added = declare(type, work, MAX_DELAY);
  if (added.length === 0) return (reportUnsupportedJest("the `hooks` of each describe in jest-circus"), []);
  circus().currentDescribeBlock.hooks.splice(-added.length);
  for (const hook of added) hook.parent = block;
  block.hooks.splice(type.startsWith("after") ? block.hooks.length : jestsOwnHooksIn(block), 0, ...added);
  return added;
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
