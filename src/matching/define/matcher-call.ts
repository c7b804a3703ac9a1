import { andThen, type Eventually } from "../../base/async/eventually";
import { print } from "../../base/text/print";
import { phrase, withoutTo } from "../../base/text/words";
import { cannotBeNegated, checkNegationOfData, recorded } from "../compose/negating";
import { judgesThrow } from "../compose/shared-call";
import type { AssertionContext, Rule } from "../types/core";
import type { Verdict } from "../types/hooks";
import { Evaluation } from "./evaluation";
import { hooksFrom, textFrom, type Definition, type Hooks } from "./hooks";

interface ChainStep {
  readonly method: string;
  readonly args: readonly unknown[];
}

/** Gives a definition the values of arguments that have one only while a test runs. */
export interface ArgumentReader {
  readonly read: (arg: unknown) => unknown;
  /** Whether the argument cannot be read yet. */
  readonly isPending: (arg: unknown) => boolean;
  /** Words an argument without reading it. */
  readonly show: (arg: unknown) => string;
}

/** A matcher written with the DSL, with its arguments and chain calls: `beOnTeam("Cubs").withPosition("1B")`. */
export class MatcherCall implements Rule {
  constructor(
    readonly name: string,
    private readonly definition: Definition,
    private readonly args: readonly unknown[],
    private readonly reader?: ArgumentReader,
    private readonly chain: readonly ChainStep[] = [],
  ) {}

  judge(received: unknown, negated: boolean, assertion: AssertionContext): Eventually<Verdict> {
    // In a plain assertion there is no shared call and no negation, and this only runs a new `Evaluation`.
    const { sharedCall } = assertion;
    const prepared = sharedCall?.takePrepared(this, negated) as Evaluation | undefined;
    const evaluation = prepared ?? new Evaluation(this, received, negated, assertion);
    const { hooks } = evaluation;
    if (negated || (assertion.isNegated && hooks.cannotBeNegated)) this.checkNegation(true, hooks);
    const verdict =
      sharedCall && judgesThrow(this.name)
        ? andThen(sharedCall.asFunction(), (shared) => evaluation.run(shared))
        : evaluation.run(received);
    return hooks.cannotBeNegated ? recorded(this.name, verdict, assertion) : verdict;
  }

  prepare(received: unknown, negated: boolean, assertion: AssertionContext): void {
    const { sharedCall } = assertion;
    if (sharedCall && judgesThrow(this.name)) sharedCall.isThrowJudged = true;
    sharedCall?.keepPrepared(this, negated, new Evaluation(this, received, negated, assertion));
  }

  checkNegation(negated: boolean, known?: Hooks): void {
    if (!negated) return;
    const [{ name }, hooks] = [this, known ?? this.freshHooks()];
    if (hooks.cannotBeNegated) throw cannotBeNegated(name, textFrom(name, "cannotBeNegated", hooks.cannotBeNegated()));
    if (!hooks.matchWhenNegated) checkNegationOfData(this.allArgs(), true);
  }

  describe(): string {
    return this.preview((call) => call.describeWith(call.freshHooks())) ?? this.inWords(this.reader?.show ?? print);
  }

  describeWith(hooks: Hooks): string {
    if (hooks.description) return textFrom(this.name, "description", hooks.description());
    return this.inWords((arg) => print(this.reader ? this.reader.read(arg) : arg));
  }

  chained(step: ChainStep): MatcherCall {
    return new MatcherCall(this.name, this.definition, this.args, this.reader, [...this.chain, step]);
  }

  allArgs(): readonly unknown[] {
    return this.chain.length === 0 ? this.args : [...this.args, ...this.chain.flatMap(({ args }) => args)];
  }

  /** Runs the definition and replays the chain calls, so that the hooks share their variables with no others. */
  freshHooks(): Hooks {
    const hooks = hooksFrom(this.name, this.definition, this.valuesOf(this.args));
    for (const { method, args } of this.chain) hooks.chain?.[method]?.(...this.valuesOf(args));
    return hooks;
  }

  /** Looks at the matcher without judging. If an argument has no value yet, the definition gets it unread and may throw. */
  preview<Result>(look: (call: MatcherCall) => Result): Result | undefined {
    if (!this.reader || !this.allArgs().some(this.reader.isPending)) return look(this);
    try {
      return look(new MatcherCall(this.name, this.definition, this.args, undefined, this.chain));
    } catch {
      return undefined;
    }
  }

  private valuesOf(args: readonly unknown[]): readonly unknown[] {
    return this.reader ? args.map(this.reader.read) : args;
  }

  private inWords(show: (arg: unknown) => string): string {
    const chain = this.chain.map(({ method, args }) => phrase(method, args, show));
    return [phrase(withoutTo(this.name), this.args, show), ...chain].join(" ");
  }
}
