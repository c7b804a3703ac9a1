import { isMatcher, misuse, print, wrongArgument } from "../support/kit";

export type Method = keyof typeof WORDS;

const WORDS = { from: "from", to: "to", by: "by", byAtLeast: "by at least", byAtMost: "by at most" };

/** The chain calls, in written order. */
export class Claims extends Map<Method, unknown> {
  /** The chain methods, each of which adds its claim. */
  chain(): Record<string, (...args: unknown[]) => void> {
    const methods = Object.keys(WORDS) as Method[];
    return Object.fromEntries(methods.map((method) => [method, (...args: unknown[]) => this.add(method, args)]));
  }

  /** The claims about the difference. */
  amounts(): [Method, unknown][] {
    return [...this].filter(([method]) => method.startsWith("by"));
  }

  describe(): string {
    return Array.from(this, ([method, value]) => ` ${WORDS[method]} ${print(value)}`).join("");
  }

  private add(method: Method, args: unknown[]): void {
    const call = `change(...).${method}`;
    const [value] = args;
    if (args.length !== 1) throw misuse(`${call} takes one argument, but got ${args.length}.`);
    if (this.has(method)) throw misuse(`${call} is called twice, so one call would be lost. Keep one.`);
    const takesAnything = method === "from" || method === "to" || (method === "by" && isMatcher(value));
    if (!takesAnything && (!["number", "bigint"].includes(typeof value) || Number.isNaN(value))) {
      throw wrongArgument(call, "a number", value);
    }
    this.set(method, value);
  }
}
