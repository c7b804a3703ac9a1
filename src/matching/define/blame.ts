// Decides which of the reasons that `match` noted are true of its failure.
//
// `!check(a) && check(b)` and `[check(a), check(b)].every(Boolean)` can make the same calls, get the same
// answers and both fail. Only the second failed because of `a`. No record of the one run tells them apart,
// so for the message, `match` is asked what it would have said if `a` had held. No nested matcher runs for that.
import { ignoreRejection, isThenable } from "../../base/async/eventually";
import { isCollection, isIterator } from "../../base/objects/type-checks";
import type { Note } from "./checks";
import type { Evaluation } from "./evaluation";

/** Code with no negation and no branch cannot need a check to be false, so it is never run again. */
const NEGATES_OR_BRANCHES = /!(?!=)|\?(?![.?])|\bif\b|\bfalse\b/;

/** A message shows no more reasons than this, so later checks are not looked into. */
const MOST_STEPS = 10;

export function notesToBlame(evaluation: Evaluation): readonly Note[] {
  const { hooks, checks, negated, received } = evaluation;
  // A negation fails because `match` held, so what `match` noted on its way is no reason.
  if (negated && !hooks.matchWhenNegated) return [];
  const hook = negated ? "matchWhenNegated" : "match";
  // `match` ended on its last step, so that one is to blame if it failed.
  const passedOver = new Set(
    checks.notes.flatMap(({ step }) => (step === undefined || step === checks.steps.length - 1 ? [] : step)),
  );
  const usesUpValue = typeof received === "function" || (isCollection(received) && isIterator(received));
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its text is read
  if (!evaluation.isSynchronous || usesUpValue || !NEGATES_OR_BRANCHES.test(String(hooks[hook]))) return checks.notes;
  const neededFalse = [...passedOver].slice(0, MOST_STEPS).filter((step) => failsAtOnceIfHeld(evaluation, hook, step));
  return checks.notes.filter(({ step }) => !neededFalse.includes(step ?? -1));
}

/** Whether the hook, given the same answers up to `step` and then `true`, fails without another check. */
function failsAtOnceIfHeld(evaluation: Evaluation, hook: "match" | "matchWhenNegated", step: number): boolean {
  const { matcher, checks, received, assertion, comparison } = evaluation;
  const answers = [...checks.steps.slice(0, step).filter((each) => each !== "mismatch"), true];
  let asked = 0;
  const check = (): boolean => answers[asked++] ?? true;
  const nothing = (): false => false;
  const context = {
    ...checks.context,
    check,
    checkAsync: check,
    mismatch: nothing,
    refuse: nothing,
    warn: nothing,
    mayApprove: false,
  };
  try {
    const hooks = matcher.freshHooks();
    hooks.validate?.(received);
    const matched = assertion.host.runMatch(() => comparison.explaining(() => hooks[hook]?.(received, context)));
    if (isThenable(matched)) ignoreRejection(matched);
    return matched === false && asked === answers.length;
  } catch {
    return false;
  }
}
