/** Checks the arguments of one ready-made group. Each error ends with the call to write. */
export class ArgumentChecks {
  constructor(
    private readonly group: string,
    private readonly example: string,
  ) {}

  fail(wanted: string, got: string): never {
    throw new Error(
      `${this.group} needs ${wanted}, but got ${got}.\nWrite itBehavesLike(${this.group}, ${this.example}).`,
    );
  }

  requireFunction(wanted: string, value: unknown): void {
    if (typeof value !== "function") this.fail(wanted, describeKind(value));
  }

  requireList(wanted: string, value: unknown, fewest: number): void {
    if (!Array.isArray(value) || value.length < fewest) this.fail(wanted, describeKind(value));
  }

  /** A block that lacks its `customize` would otherwise never run. */
  requireNoMore(extra: unknown[]): void {
    if (extra.length > 0) this.fail("no third argument but customize(...)", describeKind(extra[0]));
  }
}

export function describeKind(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
