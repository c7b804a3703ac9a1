// The entries of a test's `errors`, and those among them that say something other than "it failed".
import type { CallSite } from "../../base/errors/call-site";
import { sharedKey } from "../../base/modules/state";
import { isList } from "../../base/objects/type-checks";

/** Says that a test is skipped, or is expected to fail. A row's `$skip` and `$failing` give no reason. */
export interface Mark {
  readonly kind: "skip" | "failing";
  readonly reason?: string | undefined;
  readonly site?: CallSite;
}

const SKIP = Symbol.for(sharedKey("skip"));

export function thrownIn(entry: unknown): unknown {
  return isList(entry) ? entry[0] : entry;
}

/** Only an error can end a running test. This one says "skipped", also once `step` has passed it on. */
export function skipSignal(mark: Mark): Error {
  return Object.defineProperty(new Error(`The test was skipped: ${mark.reason}`), SKIP, { value: mark });
}

/** The mark that the entry carries, if it is a skip signal. */
export function skipIn(entry: unknown): Mark | undefined {
  return (thrownIn(entry) as { [SKIP]?: Mark } | null | undefined)?.[SKIP];
}

/** Whether the entry is Jest's complaint that a test which should fail has passed. */
export function isUnexpectedPass(entry: unknown): boolean {
  const message = (thrownIn(entry) as Partial<Error> | null | undefined)?.message;
  return typeof message === "string" && message.startsWith("Failing test passed even though");
}

export function isTimeout(entry: unknown): boolean {
  const thrown = thrownIn(entry);
  return typeof thrown === "string" && thrown.startsWith("Exceeded timeout of ");
}

/** The entries that still fail a test which was skipped while it ran. */
export function withoutSkip(entries: readonly unknown[]): unknown[] {
  return entries.filter((entry) => !skipIn(entry) && !isUnexpectedPass(entry));
}
