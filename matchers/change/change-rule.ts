import {
  andThen,
  contentsOf,
  type Contents,
  equalityOf,
  failure,
  isMatcher,
  PASS,
  phrase,
  print,
  refusal,
  standaloneContext,
  type Eventually,
  type MatcherContext,
  type Rule,
  type Verdict,
} from "../../src/engine";
import { compareDifference, difference, quantityKind, type Quantity } from "../support/quantity";
import { Action } from "./action";

export type Method = "from" | "to" | "by" | "byAtLeast" | "byAtMost";

/** The chain calls, in written order. */
export type Claims = ReadonlyMap<Method, unknown>;

interface Reading {
  readonly value: unknown;
  readonly copy: Contents;
  /** Whether `.from` or `.to` holds. That is decided on the value itself, not on its copy. */
  readonly isAsClaimed: boolean;
}

const ALLOWED_ORDERS = new Map<Method, number[]>([
  ["by", [0]],
  ["byAtLeast", [0, 1]],
  ["byAtMost", [-1, 0]],
]);

export class ChangeRule implements Rule {
  constructor(
    private readonly read: () => unknown,
    private readonly name: string,
    private readonly claims: Claims,
  ) {}

  describe(): string {
    return [`change ${this.name}`, ...Array.from(this.claims, ([method, value]) => phrase(method, [value]))].join(" ");
  }

  prepare(received: unknown): unknown {
    if (typeof received !== "function") return received;
    const action = Action.for(received as () => unknown);
    action.readBefore(this, () => this.take("from", standaloneContext()));
    return action.standIn;
  }

  judge(received: unknown, negated: boolean, context: MatcherContext): Eventually<Verdict> {
    if (typeof received !== "function") {
      return refusal(this, received, "received value must be a function that makes the change");
    }
    return andThen(Action.for(received as () => unknown).finish<Reading>(this), (before) =>
      andThen(this.take("to", context), (after) => this.compare(before, after, negated, context)),
    );
  }

  private take(end: "from" | "to", context: MatcherContext): Eventually<Reading> {
    const { read, claims } = this;
    return andThen(read(), (value) => ({
      value,
      copy: contentsOf(value),
      isAsClaimed: !claims.has(end) || equalityOf(context)(value, claims.get(end)),
    }));
  }

  private compare(before: Reading, after: Reading, negated: boolean, context: MatcherContext): Verdict {
    const amounts = [...this.claims].filter(([method]) => ALLOWED_ORDERS.has(method));
    const [from, to] = [before.copy.value, after.copy.value] as [Quantity, Quantity];
    if (amounts.length > 0 && (!quantityKind(from) || quantityKind(from) !== quantityKind(to))) {
      const problem = `a change by an amount needs two numbers, bigints or dates, but the value began as ${print(from)}`;
      return refusal(this, to, problem);
    }
    const isChanged = !before.copy.equals(after.copy) || differForTesters(before.value, after.value, context);
    const isAmountRight = ([method, amount]: [Method, unknown]): boolean =>
      isMatcher(amount)
        ? equalityOf(context)(difference(from, to), amount)
        : ALLOWED_ORDERS.get(method)?.includes(compareDifference(from, to, amount as number)) === true;
    const holds =
      before.isAsClaimed && after.isAsClaimed && (amounts.length > 0 ? amounts.every(isAmountRight) : isChanged);
    if (holds !== negated) return PASS;
    return failure(() => {
      const by = amounts.length > 0 ? ` by ${print(difference(from, to))},` : "";
      const outcome = isChanged ? `changed${by} from ${print(from)} to ${print(to)}` : `stayed ${print(from)}`;
      return `Expected the function ${negated ? "not " : ""}to ${this.describe()}, but it ${outcome}`;
    });
  }
}

/** The user's equality testers may see private fields, which a snapshot lacks. */
function differForTesters(before: unknown, after: unknown, context: MatcherContext): boolean {
  return context.customTesters.length > 0 && before !== after && !equalityOf(context)(before, after);
}
