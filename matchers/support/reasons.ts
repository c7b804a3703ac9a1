import type { Verdict } from "../../src/engine";
import { listSome } from "./kit";

/** What the matchers in an expected value have against the received one. A diff shows that one failed, but not why. */
export function ownReasonsOf(verdict: Verdict): string[] {
  return (verdict.differences?.filter(({ hasOwnReason }) => hasOwnReason) ?? [verdict]).map((each) => each.reason());
}

export function listReasons(reasons: readonly string[]): string {
  return listSome(reasons, 10, String);
}
