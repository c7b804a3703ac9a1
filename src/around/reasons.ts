import { CallSite } from "../base/errors/call-site";
import { requireText } from "../base/errors/misuse";
import { testFile } from "../jest/circus";
import { reportMarksTo, type Mark } from "../jest/lifecycle";
import { logReasons } from "./reason-log";

/** A mark made at the calling line, whose reason the command will list. */
export function markWithReason(call: string, kind: Mark["kind"], reason: unknown): Mark & { site: CallSite } {
  requireText(call, "a reason", reason, "Say why, so that a reader can tell when it no longer holds.");
  reportMarksTo((marks) => logReasons(testFile(), marks));
  return { kind, reason, site: new CallSite() };
}
