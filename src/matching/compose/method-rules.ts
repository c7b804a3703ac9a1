// For a method from `asExtension`, the host builds the nested form `expect.toFoo(...args)` itself. It passes the
// method only those arguments. So the rule is kept by them, and found again from the host's matcher to explain it.
import { getOrCreate } from "../../base/modules/state";
import { isList } from "../../base/objects/type-checks";
import type { Rule } from "../types/core";
import { isMatcher } from "./rule";

interface MethodCall {
  readonly name: string;
  readonly args: readonly unknown[];
  readonly rule: Rule;
}

/** The rules of the nested methods that one comparison has met. A negated one is named `not.toFoo`, as the host names it. */
export class MethodRules {
  private readonly byFirstArgument = new Map<unknown, MethodCall[]>();

  /** The same rule each time for the same name and arguments. */
  get(name: string, args: readonly unknown[], make: () => Rule): Rule {
    const known = this.find(name, args);
    if (known) return known;
    const rule = make();
    getOrCreate(this.byFirstArgument, args[0], () => []).push({ name, args, rule });
    return rule;
  }

  behind(expected: unknown): Rule | undefined {
    if (!isMatcher(expected)) return undefined;
    const matcher = expected as { sample?: unknown; toString(): string };
    return isList(matcher.sample) ? this.find(matcher.toString(), matcher.sample) : undefined;
  }

  private find(name: string, args: readonly unknown[]): Rule | undefined {
    const isSame = (call: MethodCall): boolean =>
      call.name === name && call.args.length === args.length && call.args.every((arg, at) => Object.is(arg, args[at]));
    return this.byFirstArgument.get(args[0])?.find(isSame)?.rule;
  }
}
