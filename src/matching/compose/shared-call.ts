import { andThen, ignoreRejection, inTurn, isPromise, isThenable, type Eventually } from "../../base/async/eventually";
import { isErrorLike, messageOf } from "../../base/errors/amend";
import { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import type { AssertionContext, Host, Rule, RuleVerdict } from "../types/core";
import type { CallOutcome } from "../types/hooks";

const USE_REJECTS =
  "matchers.throw… sees only what a call throws at once. For a rejection, write await expect(fn()).rejects.to(matchers.throw(...)).";

/** Whether the matcher of this name judges what a call throws. */
export function judgesThrow(name: string): boolean {
  return /^(toThrow|throw)(?!\p{Ll})/u.test(name);
}

/** The call of a function that is judged, which is made once however many matchers look at it. */
export class SharedCall {
  /** Set if one of those matchers judges what it throws. */
  isThrowJudged = false;
  /** Set if that matcher is synchronous, as Jest's `toThrow` is, and so would miss a rejection. */
  missesRejection = false;
  private hasAdvised = false;
  private readonly prepared: { rule: object; negated: boolean; value: unknown }[] = [];
  private readonly watchers: (() => unknown)[] = [];
  private ready?: Eventually<unknown>;
  private outcome?: CallOutcome;
  private awaitable?: CallOutcome;

  constructor(private readonly subject: () => unknown) {}

  /** The call waits for `watcher`, which runs just before it. */
  before(watcher: () => unknown): void {
    this.watchers.push(watcher);
  }

  /** Keeps what a part of the compound has made ready until its turn comes. */
  keepPrepared(rule: object, negated: boolean, value: unknown): void {
    this.prepared.push({ rule, negated, value });
  }

  takePrepared(rule: object, negated: boolean): unknown {
    const at = this.prepared.findIndex((each) => each.rule === rule && each.negated === negated);
    return at < 0 ? undefined : this.prepared.splice(at, 1)[0]?.value;
  }

  make(): Eventually<CallOutcome> {
    return andThen(this.getReady(), () => (this.awaitable ??= this.toAwaitable(this.once())));
  }

  /** The function for a matcher that calls it itself, such as `toThrow`. Calling it gives the shared outcome. */
  asFunction(): Eventually<() => unknown> {
    const apply = (subject: () => unknown, self: unknown, args: unknown[]): unknown => {
      if (args.length > 0) return Reflect.apply(subject, self, args);
      const outcome = this.once();
      if (outcome.threw) throw outcome.error;
      return outcome.result;
    };
    return andThen(this.getReady(), () => new Proxy(this.subject, { apply }));
  }

  /** Deals with a promise that the call returned and that no matcher would see reject. */
  conclude(verdict: RuleVerdict, host: Host): RuleVerdict {
    const result = this.outcome?.threw === false ? this.outcome.result : undefined;
    if (!this.missesRejection || !isPromise(result)) return verdict;
    // Even a failed verdict may pass the test, as inside a negated equality.
    const [failTest, site] = [host.lateFailure(), new CallSite()];
    void result.then(undefined, (error) => failTest(() => (this.hasAdvised ? undefined : rejected(error, site))));
    const reason = (): string => {
      this.hasAdvised = true;
      return `${verdict.reason()}\n\nThe function returned a promise. ${USE_REJECTS}`;
    };
    return verdict.pass ? verdict : { ...verdict, reason };
  }

  private getReady(): Eventually<unknown> {
    return (this.ready ??= inTurn(this.watchers, (watcher) => watcher()));
  }

  private once(): CallOutcome {
    if (this.outcome) return this.outcome;
    const { subject } = this;
    try {
      const result = subject();
      if (isThenable(result)) ignoreRejection(result);
      return (this.outcome = { threw: false, result });
    } catch (error) {
      return (this.outcome = { threw: true, error, isJudged: this.isThrowJudged });
    }
  }

  /** A query builder runs again for each `then`, so all the matchers that wait for a thenable share one promise. */
  private toAwaitable(outcome: CallOutcome): CallOutcome {
    if (outcome.threw || !isThenable(outcome.result)) return outcome;
    const site = this.missesRejection ? new CallSite() : undefined;
    const result = Promise.resolve(outcome.result).catch((error: unknown) => {
      this.hasAdvised = true;
      throw site && this.missesRejection ? rejected(error, site) : error;
    });
    ignoreRejection(result);
    return { threw: false, result };
  }
}

function rejected(cause: unknown, site: CallSite): Error {
  const said = isErrorLike(cause) ? print(messageOf(cause)) : print(cause);
  const error = misuse(`The function returned a promise, which rejected with ${said}. ${USE_REJECTS}`, site);
  return Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
}

/** Runs `judge` with one call of the received function for all of `rule`'s parts, unless a rule around it has made one. */
export function withSharedCall(
  rule: Rule,
  received: unknown,
  negated: boolean,
  outer: AssertionContext,
  judge: (assertion: AssertionContext) => Eventually<RuleVerdict>,
): Eventually<RuleVerdict> {
  if (typeof received !== "function" || outer.sharedCall) return judge(outer);
  const call = new SharedCall(received as () => unknown);
  const assertion = { ...outer, sharedCall: call };
  rule.prepare?.(received, negated, assertion);
  return andThen(judge(assertion), (verdict) => call.conclude(verdict, outer.host));
}

export function callOf(name: string, received: unknown): SharedCall {
  if (typeof received === "function") return new SharedCall(received as () => unknown);
  throw misuse(`The matcher ${name} used \`call\` on a value that is no function. Refuse such values in \`validate\`.`);
}
