// Readers whose value cannot change within a test, so that "it did not change" is true of any code.
import type { MatchContext } from "../../src/engine";
import { isHandle, isList, isObject } from "../support/kit";

export function warnIfConstant(read: () => unknown, value: unknown, warn: MatchContext["warn"]): void {
  if (isHandle(read) && !isObject(value)) {
    warn(
      `The lazy value ${read.name} is computed once in a test and is no object, so change(${read.name}) can never see a change.`,
      "Give change a function that reads the value afresh, such as () => cart().length.",
    );
    return;
  }
  const parts = partsOf(value);
  if (parts.length > 0 && parts.every((part) => isHandle(part) || isSignal(part))) {
    const what = isHandle(parts[0]) ? `the lazy value ${parts[0].name}` : "a signal";
    warn(
      `The reader of change gives ${what} without calling it, and that function never changes.`,
      `Call it, as in change(() => ${isHandle(parts[0]) ? parts[0].name : "count"}()).`,
    );
  }
}

/** A reader may give several values at once, in an array or a literal. */
function partsOf(value: unknown): readonly unknown[] {
  if (isList(value)) return value;
  if (!isObject(value) || Object.getPrototypeOf(value) !== Object.prototype) return [value];
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((field): unknown => field.value);
}

/** Those of Angular, Knockout and Solid. Any other function may well be watched for being replaced. */
function isSignal(value: unknown): boolean {
  if (typeof value !== "function") return false;
  const isAngular = Object.getOwnPropertySymbols(value).some(({ description }) => description === "SIGNAL");
  return isAngular || ("peek" in value && "subscribe" in value) || value.name === "bound readSignal";
}
