import { print } from "../base/text/print";
import { phrase, withoutTo } from "../base/text/words";
import { currentAttempt } from "../jest/lifecycle";
import { isHandle, readIfHandle } from "../values/handle";
import { instantiate, textFrom, type Definition, type Hooks } from "./hooks";

interface ChainCall {
  readonly method: string;
  readonly args: readonly unknown[];
}

/** A call of a maker, and the chain calls that followed it. */
export class MatcherCall {
  /** @param readsHandles Whether the definition gets the values of the handles among the arguments. */
  constructor(
    readonly name: string,
    private readonly definition: Definition,
    private readonly args: readonly unknown[],
    private readonly readsHandles = false,
    private readonly calls: readonly ChainCall[] = [],
  ) {}

  chained(call: ChainCall): MatcherCall {
    return new MatcherCall(this.name, this.definition, this.args, this.readsHandles, [...this.calls, call]);
  }

  allArgs(): readonly unknown[] {
    return this.calls.length === 0 ? this.args : [...this.args, ...this.calls.flatMap(({ args }) => args)];
  }

  /** Hooks whose variables nothing else shares. */
  freshHooks(readsHandles = this.readsHandles): Hooks {
    const hooks = instantiate(this.name, this.definition, readsHandles ? this.args.map(readIfHandle) : this.args);
    for (const { method, args } of this.calls)
      hooks.chain?.[method]?.(...(readsHandles ? args.map(readIfHandle) : args));
    return hooks;
  }

  /** Looks at hooks that will judge nothing. Outside a test a handle has no value, and a definition may refuse it. */
  preview<Result>(look: (hooks: Hooks, readsHandles: boolean) => Result): Result | undefined {
    const lacksValues = this.readsHandles && !currentAttempt() && this.allArgs().some(isHandle);
    const readsHandles = this.readsHandles && !lacksValues;
    try {
      return look(this.freshHooks(readsHandles), readsHandles);
    } catch (error) {
      if (lacksValues) return undefined;
      throw error;
    }
  }

  describe(): string {
    return (
      this.preview((hooks, readsHandles) => this.wordedBy(hooks, readsHandles)) ??
      this.inWords((arg) => (isHandle(arg) ? arg.name : print(arg)))
    );
  }

  wordedBy(hooks: Hooks, readsHandles = this.readsHandles): string {
    if (hooks.description) return textFrom(this.name, "description", hooks.description());
    return this.inWords((arg) => print(readsHandles ? readIfHandle(arg) : arg));
  }

  private inWords(show: (arg: unknown) => string): string {
    const calls = this.calls.map(({ method, args }) => phrase(method, args, show));
    return [phrase(withoutTo(this.name), this.args, show), ...calls].join(" ");
  }
}
