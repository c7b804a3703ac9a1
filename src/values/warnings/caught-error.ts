// `expect(() => subject().save()).toThrow()` passes if there is no subject: it has judged our error, not the code's.
import { CallSite } from "../../base/errors/call-site";
import { sharedState } from "../../base/modules/state";
import { warnIfTestPasses } from "../../failures/warnings";
import { currentAttempt } from "../../jest/lifecycle";

const withdrawn = sharedState("errors that we caught", () => new WeakSet<Error>());

/** Takes an error about a lazy value that is about to be thrown. If the test passes all the same, it has caught it. */
export function warnIfCaught(error: Error, at = new CallSite()): Error {
  if (!currentAttempt()) return error;
  const [summary] = error.message.split("\n");
  const warning = {
    at,
    problem: `A test passed after it caught an error from jest-behaves, so it may have judged that in place of your code's:\n  ${summary}`,
    cure: "Mend what that error names. To keep it from happening again, give toThrow the message or class that you expect.",
  };
  warnIfTestPasses(warning, () => !withdrawn.has(error));
  return error;
}

/** Says that it was the library that caught the error. */
export function withdrawError(error: unknown): void {
  withdrawn.add(error as Error);
}
