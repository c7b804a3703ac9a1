import { classNamesOf, errorNamesOf, type MatchContext, type Verdict } from "../../src/engine";
import { andThen, inTurn, isList, isMatcher, isObject, print, type Eventually } from "../support/kit";
import { isWithin } from "../support/quantity";
import { listReasons, ownReasonsOf } from "../support/reasons";
import { isClass, isNumber, isNumeric } from "./rows";
import type { SpecClaims, Class } from "./types";

/** What compares a call with its row. */
export interface Comparers extends Pick<MatchContext, "equals" | "judge" | "diff"> {
  /** See `quickEquality`. */
  readonly isSurelyEqual: (a: unknown, b: unknown) => boolean;
}

export const PASS: Verdict = { pass: true, reason: () => "" };

export function failure(reason: () => string): Verdict {
  return { pass: false, reason };
}

/** Whether a call that gave `result` did what its row claims. */
export function judgeResult(claims: SpecClaims, result: unknown, comparers: Comparers): Eventually<Verdict> {
  const { outputIn, outputType, outputRange, throws } = claims;
  if (throws !== undefined) return returned(result, () => `a throw of ${show(throws)}`);
  if (outputType !== undefined && !hasType(result, outputType)) {
    return returned(result, () => `a value of type ${show(outputType)}`);
  }
  if (outputRange && !isInRange(result, outputRange)) {
    return returned(result, () => `a number from ${print(outputRange[0])} to ${print(outputRange[1])}`);
  }
  if (!outputIn) return judgeAgainstOutput(claims, result, comparers);
  return andThen(judgeOptions(outputIn, result, comparers), (verdict) =>
    verdict.pass ? judgeAgainstOutput(claims, result, comparers) : verdict,
  );
}

function judgeAgainstOutput(claims: SpecClaims, result: unknown, comparers: Comparers): Eventually<Verdict> {
  const { output, maxDelta } = claims;
  if (maxDelta !== undefined) {
    const isClose = isNumber(result) && isWithin(result, output as number, maxDelta);
    return isClose ? PASS : returned(result, () => `${print(output)}, give or take ${maxDelta}`);
  }
  return "output" in claims ? judgeOutput(output, result, comparers) : PASS;
}

/** Whether a call that threw or rejected did what its row claims. */
export function judgeError(claims: SpecClaims, error: unknown, { judge }: Comparers): Eventually<Verdict> {
  const { throws } = claims;
  const threw = (): string => `Threw: ${isErrorLike(error) ? `${error.name}: ${textOf(error)}` : print(error)}`;
  if (throws === undefined) {
    return failure(() => `Expected: ${"output" in claims ? print(claims.output) : "a result"}\n${threw()}`);
  }
  if (isMatcher(throws)) return judge(error, throws);
  return isNamedBy(error, throws) ? PASS : failure(() => `Expected: a throw of ${show(throws)}\n${threw()}`);
}

function judgeOutput(output: unknown, result: unknown, { isSurelyEqual, judge, diff }: Comparers): Eventually<Verdict> {
  if (isMatcher(output)) return judge(result, output);
  if (isSurelyEqual(result, output)) return PASS;
  return andThen(judge(result, output), (verdict) => {
    if (verdict.pass) return PASS;
    if (!isObject(output) || !isObject(result)) return returned(result, () => print(output));
    // The reasons come first, since a long diff is cut.
    return failure(() => [listReasons(ownReasonsOf(verdict)), diff(output, result)].filter(Boolean).join("\n"));
  });
}

function judgeOptions(options: readonly unknown[], result: unknown, comparers: Comparers): Eventually<Verdict> {
  const { isSurelyEqual, judge } = comparers;
  if (options.some((option) => isSurelyEqual(result, option))) return PASS;
  let isFound = false;
  const tried = inTurn(options, (option) =>
    isFound ? PASS : andThen(judge(result, option), (verdict) => ((isFound = verdict.pass), verdict)),
  );
  return andThen(tried, (verdicts) => {
    if (isFound) return PASS;
    const missed = returned(result, () => `one of ${print(options)}`);
    return failure(() => [missed.reason(), ...verdicts.map(ownReasonsOf).map(listReasons)].filter(Boolean).join("\n"));
  });
}

function isErrorLike(error: unknown): error is Error {
  return isObject(error) && (typeof error.stack === "string" || typeof error.message === "string");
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
