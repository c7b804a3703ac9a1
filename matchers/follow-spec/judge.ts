import {
  classNamesOf,
  diff,
  errorNamesOf,
  evaluate,
  failure,
  isErrorLike,
  isList,
  isMatcher,
  isObject,
  PASS,
  print,
  ruleOf,
  standaloneContext,
  type Eventually,
  type Verdict,
} from "../../src/engine";
import { compareDifference } from "../support/quantity";
import { isClass, isNumber, isNumeric } from "./check-row";
import type { Equals } from "../support/short-cut";
import type { Claims, Class } from "./types";

/** Whether a call that gave `result` did what its row claims. */
export function judgeResult(claims: Claims, result: unknown, equals: Equals): Eventually<Verdict> {
  const { output, maxDelta, outputIn, outputType, outputRange, throws } = claims;
  if (throws !== undefined) return returned(result, () => `a throw of ${show(throws)}`);
  if (outputType !== undefined && !hasType(result, outputType)) {
    return returned(result, () => `a value of type ${show(outputType)}`);
  }
  if (outputRange && !isInRange(result, outputRange)) {
    return returned(result, () => `a number from ${print(outputRange[0])} to ${print(outputRange[1])}`);
  }
  if (outputIn && !outputIn.some((option) => equals(result, option))) {
    return returned(result, () => `one of ${print(outputIn)}`);
  }
  if (maxDelta !== undefined) {
    const isClose = isNear(result, output as number, maxDelta);
    return isClose ? PASS : returned(result, () => `${print(output)}, give or take ${maxDelta}`);
  }
  return "output" in claims ? judgeOutput(output, result, equals) : PASS;
}

/** The same for a call that threw or rejected. */
export function judgeError(claims: Claims, error: unknown): Eventually<Verdict> {
  const { throws } = claims;
  const threw = (): string => `Threw: ${isErrorLike(error) ? `${error.name}: ${textOf(error)}` : print(error)}`;
  if (throws === undefined) {
    return failure(() => `Expected: ${"output" in claims ? print(claims.output) : "a result"}\n${threw()}`);
  }
  if (isMatcher(throws)) return judgeByMatcher(throws, error);
  return isNamedBy(error, throws) ? PASS : failure(() => `Expected: a throw of ${show(throws)}\n${threw()}`);
}

function judgeOutput(output: unknown, result: unknown, equals: Equals): Eventually<Verdict> {
  if (isMatcher(output)) return judgeByMatcher(output, result);
  if (equals(result, output)) return PASS;
  return isObject(output) && isObject(result)
    ? failure(() => diff(output, result))
    : returned(result, () => print(output));
}

/** Unlike an equality, this keeps the matcher's own message, and lets it be async. */
function judgeByMatcher(matcher: unknown, value: unknown): Eventually<Verdict> {
  return evaluate(ruleOf("toFollowSpec", matcher), value, false, standaloneContext());
}

function returned(result: unknown, wanted: () => string): Verdict {
  return failure(() => `Expected: ${wanted()}\nReturned: ${print(result)}`);
}

function show(wanted: unknown): string {
  return isClass(wanted) ? wanted.name : print(wanted);
}

function hasType(value: unknown, type: string | Class): boolean {
  if (typeof type !== "string") return isInstance(value, type);
  if (value === null) return type === "null";
  return type === "array" ? isList(value) : typeof value === type;
}

function isInRange(value: unknown, [lowest = 0, highest = 0]: readonly (number | bigint)[]): boolean {
  return isNumeric(value) && value >= lowest && value <= highest;
}

function isNear(value: unknown, centre: number, delta: number): boolean {
  if (value === centre) return true;
  return (
    isNumber(value) &&
    (value < centre ? compareDifference(value, centre, delta) : compareDifference(centre, value, delta)) <= 0
  );
}

function isNamedBy(error: unknown, wanted: Class | string | RegExp): boolean {
  if (typeof wanted === "function") return isInstance(error, wanted);
  // `search` ignores the position that a global RegExp keeps between uses.
  if (typeof wanted !== "string") return textOf(error).search(wanted) >= 0;
  return errorNamesOf(error).includes(wanted) || textOf(error).includes(wanted);
}

/** Node's own modules make their errors from the built-in classes of another realm. */
function isInstance(value: unknown, type: Class): boolean {
  if (value instanceof type) return true;
  return Reflect.get(globalThis, type.name) === type && classNamesOf(value).includes(type.name);
}

function textOf(error: unknown): string {
  if (typeof error === "string") return error;
  return isObject(error) && typeof error.message === "string" ? error.message : print(error);
}
