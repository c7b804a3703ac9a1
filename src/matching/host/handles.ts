// On the expected side of an equality, the handle of a lazy value stands for that value. An equality
// tester does the reading. Jest does not tell a tester which of its two values is the expected one,
// so the tester asks the comparison that is running.
import { getOrCreate, sharedState } from "../../base/modules/state";
import { keys } from "../../base/objects/built-ins";
import { isRecord } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import { requireKnownRegistry, type MatcherContext, type Tester } from "../../jest/expect";
import { currentAttempt } from "../../jest/lifecycle";
import { hasLazyValues, isHandle, readIfHandle, type Given } from "../../values/handle";
import { findNested } from "../compose/asymmetric";
import { currentComparison, type Comparison } from "../compose/comparison";
import type { ArgumentReader } from "../define/matcher-call";

/** Reads the handles among a matcher's arguments, as `matchers.*` does. */
export const handleReader: ArgumentReader = {
  read: readIfHandle,
  isPending: (arg) => isHandle(arg) && !currentAttempt(),
  show: (arg) => (isHandle(arg) ? arg.name : print(arg)),
};

/** The handles that each comparison has read, with their values. */
export const handlesRead = sharedState("handles read", () => new WeakMap<Comparison, Map<Given<unknown>, unknown>>());

const handlesBySide = new WeakMap<Comparison, Record<"received" | "expected", Set<unknown>>>();

export const handleTester: Tester = function (a: unknown, b: unknown, testers) {
  if (typeof a !== "function" && typeof b !== "function") {
    return currentComparison()?.isRepeat ? compareWithMissingKeys(this.equals, a, b, testers) : undefined;
  }
  const isFirst = typeof a === "function";
  const handle = isFirst ? a : b;
  if (typeof a === typeof b || !isExpectedHandle(handle, isFirst)) return undefined;
  const value = resolveHandle(handle, undefined);
  return this.equals(isFirst ? value : a, isFirst ? b : value, testers, currentComparison()?.operands.isStrict);
};

/** The value of `expected` if it is a handle, unless `received` is a function too. */
export function resolveHandle(expected: unknown, received: unknown): unknown {
  if (typeof received === "function" || !isHandle(expected)) return expected;
  const [value, comparison] = [expected(), currentComparison()];
  if (comparison) getOrCreate(handlesRead, comparison, () => new Map()).set(expected, value);
  return value;
}

/**
 * Runs an equality. `{}` should equal `{ a: handle }` when the handle's value is `undefined`, but Jest
 * counts keys before it asks a tester. So an equality with handles that fails is tried once more.
 */
export function compareWithHandles<Result>(
  comparison: Comparison,
  expected: unknown,
  compare: () => Result,
  isEqual: (result: Result) => boolean,
): Result {
  const result = comparison.run(compare);
  if (isEqual(result) || !hasLazyValues() || comparison.operands.isStrict || comparison.isRepeat) return result;
  if (findNested(expected, isHandle).size === 0) return result;
  comparison.isRepeat = true;
  try {
    return comparison.run(compare);
  } finally {
    comparison.isRepeat = false;
  }
}

function compareWithMissingKeys(
  equals: MatcherContext["equals"],
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  if (!isRecord(a) || !isRecord(b)) return undefined;
  const resolved = (side: typeof a, other: typeof a, isFirst: boolean): object => {
    const missing = keys(side).filter((key) => !(key in other) && isExpectedHandle(side[key], isFirst));
    const values = missing.map((key) => [key, resolveHandle(side[key], undefined)] as const);
    return missing.length === 0 ? side : { ...side, ...Object.fromEntries(values) };
  };
  const [first, second] = [resolved(a, b, true), resolved(b, a, false)];
  return first === a && second === b ? undefined : equals(first, second, testers);
}

/**
 * Whether `value` is a handle that comes from the expected side.
 *
 * @param isFirst Whether it is the tester's first argument. That decides for a handle which both sides hold.
 */
function isExpectedHandle(value: unknown, isFirst: boolean): boolean {
  if (!isHandle(value)) return false;
  const comparison = currentComparison();
  // Another package's matcher does not say which side is which, so there a handle is read on both.
  if (!comparison) return (requireKnownRegistry(), true);
  const { operands } = comparison;
  const { received, expected } = getOrCreate(handlesBySide, comparison, () => ({
    received: findNested(operands.received, isHandle),
    expected: findNested(operands.expected, isHandle),
  }));
  if (expected.has(value) !== received.has(value)) return expected.has(value);
  return isFirst === (operands.isExpectedFirst === true);
}
