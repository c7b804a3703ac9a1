import type { Range } from "./data-file";

/** Where a value is written, and its members, by key or index. A member of a mapping starts at its key. */
export interface Outline extends Range {
  /** The place to show for it. An item of a YAML list has its dash before that. */
  readonly offset: number;
  readonly members?: Map<string | number, Outline> | undefined;
}

export type Path = readonly (string | number)[];

export interface Repeat {
  /** The way to the mapping that has the key twice. */
  readonly holder: Path;
  readonly error: () => Error;
}

/** The data of a file that has no header. */
export interface Tree {
  readonly root: unknown;
  /** Whether `root` is a list of YAML documents. */
  readonly hasDocuments?: boolean;
  /** Whether an `InexactNumber` is somewhere in it. */
  readonly isInexact?: boolean;
  /** Repeated keys, each an error unless `ignore` leaves out an entry around it. */
  readonly repeats?: readonly Repeat[];
  /** Parses the file again, for positions. */
  readonly outline: () => Outline;
}

/** The way to a value from the root, which is `undefined`. */
export type Place = { readonly parent: Place; readonly key: string | number } | undefined;

export function outlineOfList(items: readonly Outline[]): Outline {
  return { offset: 0, start: 0, end: 0, members: new Map(items.entries()) };
}

export function repeatedKey(quoted: string): string {
  return `The key ${quoted} is repeated, and one value would hide the other. Rename one, or remove it.`;
}
