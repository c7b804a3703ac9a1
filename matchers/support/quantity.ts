import { typeTagOf } from "./kit";

/** A value that has a distance from others of its kind. That of dates is in milliseconds. */
export type Quantity = number | bigint | Date;

/** Nothing for other values, `NaN` and invalid dates among them. */
export function quantityKind(value: unknown): "number" | "bigint" | "date" | undefined {
  if (typeof value === "bigint") return "bigint";
  const kind = typeof value === "number" ? "number" : typeTagOf(value) === "Date" ? "date" : undefined;
  return kind && !Number.isNaN(Number(value)) ? kind : undefined;
}

/** `to - from`, for two quantities of one kind. */
export function difference(from: Quantity, to: Quantity): number | bigint {
  if (typeof from === "bigint") return (to as bigint) - from;
  return from === to ? 0 : Number(to) - Number(from);
}

/**
 * Whether the difference is below (-1), at (0) or above (1) `amount`. In binary 1.1 - 1 is a little
 * over 0.1, so a gap counts as none if rounding explains it and it is tiny beside `amount`.
 */
export function compareDifference(from: Quantity, to: Quantity, amount: number | bigint): -1 | 0 | 1 {
  const actual = difference(from, to);
  if (typeof from === "number") {
    const rounding = 2 * Number.EPSILON * Math.max(Math.abs(from), Math.abs(Number(to)));
    const gap = Math.abs(Number(actual) - Number(amount));
    if (Number.isFinite(gap) && gap <= Math.min(rounding, Math.abs(Number(amount)) * 1e-6)) return 0;
  }
  return actual < amount ? -1 : actual > amount ? 1 : 0;
}

export function distance(one: Quantity, other: Quantity): number | bigint {
  return one < other ? difference(one, other) : difference(other, one);
}

export function isWithin(one: Quantity, other: Quantity, reach: number | bigint): boolean {
  return (one < other ? compareDifference(one, other, reach) : compareDifference(other, one, reach)) <= 0;
}
