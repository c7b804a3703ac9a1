import { andThen, inTurn, isThenable, type Eventually } from "../../base/async/eventually";
import { misuse } from "../../base/errors/misuse";
import type { CallOutcome } from "../types/hooks";

/** Whether the matcher of this name judges what a call throws. */
export function judgesThrow(name: string): boolean {
  return /^(toThrow|throw)(?!\p{Ll})/u.test(name);
}

/** The call of a function that is judged, which is made once however many matchers look at it. */
export class SharedCall {
  /** Set if one of those matchers judges what it throws. */
  isThrowJudged = false;
  private readonly prepared: { rule: object; negated: boolean; value: unknown }[] = [];
  private readonly watchers: (() => unknown)[] = [];
  private ready?: Eventually<unknown>;
  private outcome?: CallOutcome;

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
    return andThen(this.getReady(), () => this.once());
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

  private getReady(): Eventually<unknown> {
    return (this.ready ??= inTurn(this.watchers, (watcher) => watcher()));
  }

  private once(): CallOutcome {
    if (this.outcome) return this.outcome;
    const { subject } = this;
    try {
      const result = subject();
      // Some thenables, such as query builders, run again for each `then`.
      this.outcome = { threw: false, result: isThenable(result) ? Promise.resolve(result) : result };
    } catch (error) {
      this.outcome = { threw: true, error, isJudged: this.isThrowJudged };
    }
    return this.outcome;
  }
}

export function callOf(name: string, received: unknown): SharedCall {
  if (typeof received === "function") return new SharedCall(received as () => unknown);
  throw misuse(`The matcher ${name} used \`call\` on a value that is no function. Refuse such values in \`validate\`.`);
}
