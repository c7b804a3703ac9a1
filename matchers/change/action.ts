import { abandon, andThen, inTurn, isThenable, misuse, settle, type Eventually } from "../../src/engine";

type Call = () => unknown;

const actions = new WeakMap<object, Action>();

/** For a matcher that needs calls of its own. */
export function refuseSharedCall(matcher: string, received: object): void {
  if (actions.has(received)) throw sharedWith(matcher);
}

function sharedWith(matcher: string): Error {
  return misuse(
    `change(...) runs the function once, with no arguments, so it cannot be joined with ${matcher}. Use two assertions.`,
  );
}

/** The function under test, which runs once however many parts of a matcher call it. */
export class Action {
  /** What the parts get in place of the function. */
  readonly standIn: Call;
  private readonly readings = new Map<object, Eventually<unknown>>();
  private outcome?: Call;
  private pendingReadings = 0;
  private ranTooEarly = false;
  private threwForAnotherPart = false;

  /** The action that `received` stands in for, or else a new one. */
  static for(received: Call): Action {
    return actions.get(received) ?? new Action(received);
  }

  private constructor(private readonly call: Call) {
    this.standIn = new Proxy(call, {
      apply: (_, __, args: unknown[]): unknown => {
        if (args.length > 0) throw sharedWith("a matcher that passes it arguments");
        if (this.outcome) return this.outcome();
        this.ranTooEarly = this.pendingReadings > 0;
        try {
          return this.runOnce();
        } catch (error) {
          this.threwForAnotherPart = true;
          throw error;
        }
      },
    });
    actions.set(this.standIn, this);
  }

  /** Takes `owner`'s reading now. The function waits for it. */
  readBefore(owner: object, read: () => Eventually<unknown>): void {
    if (this.readings.has(owner)) return;
    let reading = read();
    if (isThenable(reading)) {
      this.pendingReadings++;
      reading = Promise.resolve(reading).finally(() => this.pendingReadings--);
      abandon(reading as Promise<unknown>);
    }
    this.readings.set(owner, reading);
  }

  /** Runs the function, unless it has run, and gives `owner`'s earlier reading once it is done. */
  finish<Reading>(owner: object): Eventually<Reading> {
    if (this.ranTooEarly) {
      throw misuse(
        "Another matcher ran the function before an async change(...) had read its value. Put the change first.",
      );
    }
    const reading = (): Eventually<Reading> => this.readings.get(owner) as Eventually<Reading>;
    const onError = (error: unknown): Eventually<Reading> => {
      // A part such as matchers.throw() has then seen the error, and judged it.
      if (this.threwForAnotherPart) return reading();
      throw error;
    };
    return andThen(
      inTurn([...this.readings.values()], (each) => each),
      () => settle(() => this.runOnce(), reading, onError),
    );
  }

  private runOnce(): unknown {
    if (this.outcome) return this.outcome();
    const { call } = this;
    try {
      const result = call();
      // Some thenables, such as query builders, run again for each `then`.
      const kept = isThenable(result) ? Promise.resolve(result) : result;
      this.outcome = () => kept;
    } catch (error) {
      this.outcome = () => {
        throw error;
      };
    }
    return this.outcome();
  }
}
