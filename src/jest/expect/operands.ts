import { sharedState } from "../../base/modules/state";
import { keys } from "../../base/objects/built-ins";
import { isRecord } from "../../base/objects/type-checks";
import { jestExpect, whenJestIsReady } from "../circus/globals";
import { findNested } from "./asymmetric";
import type { MatcherContext } from "./expect";
import { equalityTesters, requireKnownRegistry } from "./registry";

export type Tester = MatcherContext["customTesters"][number];

/** A function that stands for the value which it returns. */
type Placeholder = () => unknown;

/** What an equality is comparing. Jest does not tell a tester which of its two values is the expected one. */
export interface EqualityOperands {
  readonly received: unknown;
  readonly expected: unknown;
  readonly isStrict?: boolean | undefined;
  readonly isExpectedFirst?: boolean | undefined;
  /** Set while the values are compared for a second time. */
  isRepeat?: boolean;
  placeholders?: Record<"received" | "expected", Set<unknown>>;
  /** The placeholders that were compared by their values. */
  read?: Map<Placeholder, unknown>;
}

const state = sharedState("sides", () => ({
  current: undefined as EqualityOperands | undefined,
  isPlaceholder: undefined as ((value: unknown) => value is Placeholder) | undefined,
  tester: undefined as Tester | undefined,
  isInUse: false,
}));

export function currentOperands(): EqualityOperands | undefined {
  return state.current;
}

export function withOperands<Result>(sides: EqualityOperands, work: () => Result): Result {
  const outer = state.current;
  state.current = sides;
  try {
    return work();
  } finally {
    state.current = outer;
  }
}

/** The testers that the user has added. */
export function userTesters(): Tester[] {
  return equalityTesters().filter((tester) => tester !== state.tester);
}

/**
 * From now on, a placeholder on the expected side of an equality stands for its value.
 *
 * @param isInUse False while none can have a value yet.
 */
export function readHandlesInEqualities(
  isPlaceholder: (value: unknown) => value is Placeholder,
  isInUse: boolean,
): void {
  state.isInUse ||= isInUse;
  if (state.tester) return;
  const tester: Tester = function (a: unknown, b: unknown, testers) {
    if (typeof a !== "function" && typeof b !== "function") {
      return state.current?.isRepeat ? compareWithGaps(this.equals, a, b, testers) : undefined;
    }
    if (typeof a === typeof b) return undefined;
    const isFirst = typeof a === "function";
    const placeholder = isFirst ? a : b;
    if (!isPlaceholder(placeholder) || !isExpected(placeholder, isFirst)) return undefined;
    const value = read(placeholder);
    return this.equals(isFirst ? value : a, isFirst ? b : value, testers, state.current?.isStrict);
  };
  Object.assign(state, { isPlaceholder, tester });
  whenJestIsReady(() => jestExpect().addEqualityTesters([tester]));
}

/** What `expected` stands for when `other` is compared with it. */
export function standingFor(expected: unknown, other: unknown): unknown {
  return typeof other !== "function" && state.isPlaceholder?.(expected) ? read(expected) : expected;
}

/**
 * Runs a comparison. Jest counts keys before it asks a tester about their values, so one that fails
 * is repeated for the sake of placeholders whose keys the received side lacks.
 */
export function compareOperands<Result>(
  sides: EqualityOperands,
  expected: unknown,
  compare: () => Result,
  isEqual: (result: Result) => boolean,
): Result {
  const result = withOperands(sides, compare);
  if (isEqual(result) || !state.isInUse || sides.isStrict || sides.isRepeat) return result;
  if (placeholdersIn(expected).size === 0) return result;
  sides.isRepeat = true;
  try {
    return withOperands(sides, compare);
  } finally {
    sides.isRepeat = false;
  }
}

function compareWithGaps(
  equals: MatcherContext["equals"],
  a: unknown,
  b: unknown,
  testers: Tester[],
): boolean | undefined {
  if (!isRecord(a) || !isRecord(b)) return undefined;
  const filled = (side: typeof a, other: typeof a, isFirst: boolean): object => {
    const gaps = keys(side).filter(
      (key) => !(key in other) && state.isPlaceholder?.(side[key]) && isExpected(side[key], isFirst),
    );
    const values = gaps.map((key) => [key, standingFor(side[key], undefined)] as const);
    return gaps.length === 0 ? side : { ...side, ...Object.fromEntries(values) };
  };
  const [first, second] = [filled(a, b, true), filled(b, a, false)];
  return first === a && second === b ? undefined : equals(first, second, testers);
}

function read(placeholder: Placeholder): unknown {
  const value = placeholder();
  if (state.current) (state.current.read ??= new Map()).set(placeholder, value);
  return value;
}

function placeholdersIn(value: unknown): Set<unknown> {
  return findNested(value, (part) => state.isPlaceholder?.(part) === true);
}

/** Another package's matcher shows us no sides. Its comparison with a function would be of no use either way. */
function isExpected(placeholder: unknown, isFirst: boolean): boolean {
  const sides = state.current;
  if (!sides) return (requireKnownRegistry(), true);
  sides.placeholders ??= { received: placeholdersIn(sides.received), expected: placeholdersIn(sides.expected) };
  const isAmongExpected = sides.placeholders.expected.has(placeholder);
  if (isAmongExpected !== sides.placeholders.received.has(placeholder)) return isAmongExpected;
  return isFirst === (sides.isExpectedFirst === true);
}
