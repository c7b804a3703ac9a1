import { AsyncScope } from "../../base/async/async-scope";
import { amend, isErrorLike } from "../../base/errors/amend";
import { sharedKey, sharedState } from "../../base/modules/state";
import { oneLine } from "../../base/text/print";

const STEPS = Symbol.for(sharedKey("steps"));

/** What a step caught, and the labels that it has passed through. */
interface Steps {
  thrown: unknown;
  labels: string[];
}

/**
 * The steps that are open inside an `aggregateFailures`; nothing outside one. A failure that is
 * collected there is never thrown through them.
 */
export const openSteps = sharedState("open steps", () => new AsyncScope<readonly string[]>());

/** `error` with `labels` added to its message, outermost first, before any that it has. */
export function labelled(error: unknown, labels: readonly string[]): Error {
  const inner = (error as { [STEPS]?: Steps } | null | undefined)?.[STEPS];
  const steps: Steps = { thrown: inner ? inner.thrown : error, labels: [...labels, ...(inner?.labels ?? [])] };
  const result = amend(steps.thrown, { note: `In step: ${oneLine(steps.labels.join(" > "))}` });
  // Jest rewords a node:assert failure, and keeps its message only if the user seems to have written it.
  if (isErrorLike(steps.thrown) && "generatedMessage" in steps.thrown) {
    Object.assign(result, { generatedMessage: false });
  }
  return Object.defineProperty(result, STEPS, { value: steps, configurable: true });
}
