import { contentsOf, type Contents, type MatchContext, type Verdict } from "../../src/engine";
import { andThen, hasEqualityTesters, inTurn, isMatcher, listSome, print, type Eventually } from "../support/kit";
import { compareDifference, difference, quantityKind, type Quantity } from "../support/quantity";
import { listReasons, ownReasonsOf } from "../support/reasons";
import type { Claims, Method } from "./claims";
import { warnIfConstant } from "./slips";

interface Reading {
  readonly value: unknown;
  readonly contents: Contents;
}

const PLACES_SHOWN = 10;

/** How `print` marks what it has cut off, or what lies too deep. */
const LEAVES_OUT = /…|\[[A-Z]\w*\]/;

/** For each claim about an amount, the results of `compareDifference` that meet it. */
const ALLOWED_ORDERS: Partial<Record<Method, number[]>> = { by: [0], byAtLeast: [0, 1], byAtMost: [-1, 0] };

/** Reads a value before and after one call, and checks the claims against the two readings. */
export class Observation {
  private before!: Reading;
  private after!: Reading;
  private isChanged = false;
  private readonly failed: [Method, Verdict][] = [];

  constructor(
    private readonly read: () => unknown,
    private readonly claims: Claims,
  ) {}

  start(context: MatchContext): Eventually<unknown> {
    return andThen(this.takeReading("from", context), (reading) => (this.before = reading));
  }

  /** Whether the value has changed as claimed. */
  finish(context: MatchContext): Eventually<boolean> {
    return andThen(this.takeReading("to", context), (after) => {
      const { before } = this;
      this.after = after;
      // The user's equality testers may see private fields, which the contents lack.
      this.isChanged =
        !before.contents.equals(after.contents) ||
        (hasEqualityTesters() && before.value !== after.value && !context.equals(before.value, after.value));
      const isChangeRight = this.claims.amounts().length > 0 ? this.hasAmounts(context) : this.isChanged;
      return andThen(isChangeRight, (isRight) => {
        const holds = isRight && this.failed.length === 0;
        // `.by(0)` claims that nothing changed, as a negation does.
        if (!this.isChanged && holds !== context.negated) warnIfConstant(this.read, after.value, context.warn);
        return holds;
      });
    });
  }

  /** Words that follow "but it", and under them the reasons of the matchers among the claims. */
  explain(): string {
    const [from, to] = this.ends();
    const by = this.claims.amounts().length > 0 ? ` by ${print(difference(from, to))},` : "";
    const [before, after] = [print(from), print(to)];
    const changed = before === after ? "changed" : `changed${by} from ${before} to ${after}`;
    const outcome = this.isChanged ? changed : `stayed ${before}`;
    const places = this.isChanged && (before === after || LEAVES_OUT.test(before + after)) ? this.listPlaces() : "";
    const reasons = this.failed.flatMap(([method, verdict]) =>
      ownReasonsOf(verdict).map((why) => `.${method}(...): ${why}`),
    );
    return [outcome, places, listReasons(reasons)].filter(Boolean).join("\n\n");
  }

  private listPlaces(): string {
    return listSome(this.before.contents.changes(this.after.contents), PLACES_SHOWN, ({ path, before, after }) => {
      return `value${path}: from ${before} to ${after}`;
    });
  }

  private ends(): [Quantity, Quantity] {
    return [this.before.contents.value, this.after.contents.value] as [Quantity, Quantity];
  }

  /** `.from` and `.to` are decided on the value itself, at once, and not on its copy. */
  private takeReading(end: "from" | "to", context: MatchContext): Eventually<Reading> {
    const { read, claims } = this;
    return andThen(read(), (value) => {
      const reading = { value, contents: contentsOf(value) };
      return claims.has(end) ? andThen(this.holds(end, value, context), () => reading) : reading;
    });
  }

  private holds(method: Method, value: unknown, { judge }: MatchContext): Eventually<boolean> {
    return andThen(judge(value, this.claims.get(method)), (verdict) => {
      if (!verdict.pass) this.failed.push([method, verdict]);
      return verdict.pass;
    });
  }

  private hasAmounts(context: MatchContext): Eventually<boolean> {
    const [from, to] = this.ends();
    if (!quantityKind(from) || quantityKind(from) !== quantityKind(to)) {
      return context.refuse(
        () =>
          `a change by an amount needs two numbers, bigints or dates, but the value began as ${print(from)} and ended as ${print(to)}`,
      );
    }
    const results = inTurn(this.claims.amounts(), ([method, amount]) =>
      isMatcher(amount)
        ? this.holds(method, difference(from, to), context)
        : ALLOWED_ORDERS[method]?.includes(compareDifference(from, to, amount as number)) === true,
    );
    return andThen(results, (all) => all.every(Boolean));
  }
}
