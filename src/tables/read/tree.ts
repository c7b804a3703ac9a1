/** Where a value is written, and its members, by key or index. A member of a mapping starts at its key. */
export interface Outline {
  readonly offset: number;
  readonly members?: Map<string | number, Outline> | undefined;
}

/** The data of a YAML or JSON file. */
export interface Tree {
  readonly root: unknown;
  /** Parses the file again, for positions. */
  readonly outline: () => Outline;
}

/** The way to a value from the root, which is `undefined`. */
export type Place = { readonly parent: Place; readonly key: string | number } | undefined;

export function repeatedKey(quoted: string): string {
  return `The key ${quoted} is repeated, and one value would hide the other. Rename one, or remove it.`;
}
