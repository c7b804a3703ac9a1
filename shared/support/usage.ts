/** Checks the arguments of one ready-made group. Each refusal ends with the call to write. */
export class Usage {
  constructor(
    private readonly group: string,
    private readonly example: string,
  ) {}

  refuse(wanted: string, got: string): never {
    throw new Error(
      `${this.group} needs ${wanted}, but got ${got}.\nWrite itBehavesLike(${this.group}, ${this.example}).`,
    );
  }

  requireFunction(wanted: string, value: unknown): void {
    if (typeof value !== "function") this.refuse(wanted, sortOf(value));
  }

  requireList(wanted: string, value: unknown, fewest: number): void {
    if (!Array.isArray(value) || value.length < fewest) this.refuse(wanted, sortOf(value));
  }

  /** A block that lacks its `customize` would otherwise never run. */
  requireNoMore(extra: unknown[]): void {
    if (extra.length > 0) this.refuse("no third argument but customize(...)", sortOf(extra[0]));
  }
}

export function sortOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
