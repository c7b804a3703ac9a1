// YAML, JSON and files of lines are first read to a tree of plain values, which has no positions.
// A value is known by its `Address`, and its line is looked up in an `Outline` only when it is needed.

import type { Warning } from "../../../failures/warnings";
import type { Range } from "../text/data-file";

/** Where a value is written, and its members, by key or index. A member of a mapping starts at its key. */
export interface Outline extends Range {
  /** The offset that messages point at. It differs from `start` for an item of a YAML list, which starts at its dash. */
  readonly offset: number;
  readonly members?: Map<string | number, Outline> | undefined;
}

export type Keys = readonly (string | number)[];

export interface DuplicateKey {
  /** The keys that lead to the mapping that has the key twice. */
  readonly holder: Keys;
  readonly error: () => Error;
}

/** A value that is likely not read as it was meant. It gets a warning, unless the options leave it out. */
export interface LostValue extends Pick<Warning, "problem" | "cure"> {
  readonly offset: number;
  /** An offset in its key or its list, if it has no text of its own. */
  readonly owner?: number;
}

/** The data of a file that has no header. */
export interface Tree {
  readonly root: unknown;
  /** Whether `root` is a list of YAML documents. */
  readonly hasDocuments?: boolean;
  /** Whether an `InexactNumber` is somewhere in it. */
  readonly isInexact?: boolean;
  /** Each is an error, unless it is inside an entry that `ignore` leaves out. */
  readonly duplicates?: readonly DuplicateKey[];
  readonly lostValues?: readonly LostValue[];
  /** Parses the file again, for positions. */
  readonly outline: () => Outline;
}

/** A value's key, linked to its parent's address. The root's address is `undefined`. */
export type Address = { readonly parent: Address; readonly key: string | number } | undefined;

export function outlineOfList(items: readonly Outline[]): Outline {
  return { offset: 0, start: 0, end: 0, members: new Map(items.entries()) };
}

export function duplicateKeyMessage(quoted: string): string {
  return `The key ${quoted} is repeated, and one value would hide the other. Rename one, or remove it.`;
}
