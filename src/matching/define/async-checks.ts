import { trackAwait } from "../../base/async/track-await";
import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import type { Host } from "../types/core";
import type { Verdict } from "../types/hooks";

interface AsyncCheck {
  readonly site: CallSite;
  isAwaited: boolean;
  outcome?: { verdict: Verdict } | { error: unknown };
}

const CURE = "Await each result, as in (await checkAsync(a, x)) && (await checkAsync(b, y)).";

/** The promises that `checkAsync` gave to one `match`. A promise is truthy, so `checkAsync(a) && …` drops the answer. */
export class AsyncChecks {
  private readonly checks: AsyncCheck[] = [];

  constructor(private readonly matcherName: string) {}

  track(pending: PromiseLike<Verdict>, note: (verdict: Verdict) => boolean): Promise<boolean> {
    const check: AsyncCheck = { site: new CallSite(), isAwaited: false };
    this.checks.push(check);
    const answer = Promise.resolve(pending).then(
      (verdict) => ((check.outcome = { verdict }), note(verdict)),
      (error: unknown) => {
        check.outcome = { error };
        throw error;
      },
    );
    return trackAwait(answer, 0, () => (check.isAwaited = true));
  }

  /** Throws if a dropped answer could have changed the hook's, and else warns of it. */
  requireAwaited(hook: string, matched: boolean, isPassing: boolean, host: Host): void {
    const owner = `The \`${hook}\` hook of ${this.matcherName}`;
    if (this.checks.some(({ outcome }) => !outcome)) {
      throw misuse(`${owner} ended before its \`checkAsync\` had settled. Await or return each result.`);
    }
    for (const { site, isAwaited, outcome } of this.checks) {
      if (isAwaited || !outcome) continue;
      if ("error" in outcome) throw outcome.error;
      const { verdict } = outcome;
      const dropped = `${owner} dropped the result of a \`checkAsync\``;
      if (matched && !verdict.pass)
        throw misuse(`${dropped}, which did not hold. ${CURE}\n\n${verdict.reason()}`, site);
      if (isPassing) host.warn(`${dropped}. A promise counts as true, whatever the check finds.`, CURE, site);
    }
  }
}
