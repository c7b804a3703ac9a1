// Options with which items pass in any order.
import type { MatchContext } from "../../src/engine";
import { ignoreRejection } from "../support/kit";
import { NAME } from "./options";
import { MISSING, ordered, type KeyColumn } from "./order";

const PAIRS_TRIED = 10;

/** @param ties The index of each item that tied with the one before it. */
export function warnOfSlips(
  items: readonly unknown[],
  columns: readonly KeyColumn[],
  ties: readonly number[],
  warn: MatchContext["warn"],
): void {
  if (items.length < 2) return;
  if (columns.every(({ keys }) => keys.every((key) => key === undefined || key === MISSING))) {
    warn(
      `Every key that ${NAME} compared is undefined, so any order would pass.`,
      "Check the spelling of the key, and that the function in `by` returns it.",
    );
  } else if (columns.some(({ column }) => isComparator(column.key, items))) {
    warn(
      `The \`by\` of ${NAME} is a function that compares two items. It gets only one, so any order may pass.`,
      "Pass it as `compare`.",
    );
  } else if (ties.slice(0, PAIRS_TRIED).some((index) => columns.some((each) => isFalseTie(each, index)))) {
    warn(
      `The \`compare\` of ${NAME} returns zero for two items that are out of order when it gets them the other way round.`,
      "Return a negative number, zero or a positive number, as for Array.prototype.sort.",
    );
  }
}

/** `(a, b) => (a < b ? -1 : 0)` calls every pair that is out of order a tie. */
function isFalseTie({ column, keys }: KeyColumn, index: number): boolean {
  return column.compare !== undefined && ordered(keys[index], keys[index - 1], column) < 0;
}

/** A key function may have a second parameter, as `parseInt` does. Only a comparator turns round with its arguments. */
function isComparator(key: unknown, items: readonly unknown[]): boolean {
  if (typeof key !== "function" || key.length !== 2) return false;
  const signFor = (...args: unknown[]): number => {
    try {
      const result: unknown = Reflect.apply(key, undefined, args);
      ignoreRejection(result);
      return typeof result === "boolean" ? (result ? 1 : -1) : typeof result === "number" ? Math.sign(result) : NaN;
    } catch {
      return NaN;
    }
  };
  return items.slice(1, PAIRS_TRIED + 1).some((item, index) => {
    const previous = items[index];
    const [forwards, backwards] = [signFor(previous, item), signFor(item, previous)];
    return forwards * backwards < 0 && (forwards !== signFor(previous) || backwards !== signFor(item));
  });
}
