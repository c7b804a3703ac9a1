import { typeTagOf } from "../../base/objects/type-checks";
import { isBuiltIn, type MatcherContext, type RawMatcher } from "./registry";

/** Calls a registered matcher as `expect` does, which under `.resolves` and `.rejects` gives `toThrow…` the error itself. */
export function callAsJestDoes(
  name: string,
  matcher: RawMatcher,
  context: MatcherContext,
  received: unknown,
  args: unknown[],
): unknown {
  if (context.promise && name === "toThrowErrorMatchingSnapshot") return matcher.call(context, received, args[0], true);
  const takesError = context.promise && isBuiltIn(matcher) && name.startsWith("toThrow");
  return matcher.call(context, takesError ? asThrower(received) : received, ...args);
}

function asThrower(received: unknown): unknown {
  if (typeof received === "function") return received;
  return (): void => {
    if (received instanceof Error || /^(Error|Exception|DOMException)$/.test(typeTagOf(received)))
      throw received as Error;
  };
}
