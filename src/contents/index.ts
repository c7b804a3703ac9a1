import { differ, snapshot } from "./snapshot";

/** What a value held at one moment. */
export class Contents {
  /** A copy to print or to reckon with, which later changes to the original do not reach. */
  readonly value: unknown;

  constructor(original: unknown) {
    this.value = snapshot(original);
  }

  equals(other: Contents): boolean {
    return !differ(this.value, other.value);
  }
}

/** Records what a value holds now, to compare with what it or another holds later. */
export function contentsOf(value: unknown): Contents {
  return new Contents(value);
}
