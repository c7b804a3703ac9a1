import type { Position } from "../../../base/errors/frames";
import type { RowSource } from "../../row";
import { overlap, type DataFile, type Range } from "../text/data-file";
import type { Address, Outline, Tree } from "./tree";

/** Finds the lines of a tree's values. The first call parses the file again. */
export class Locator {
  private outline?: Outline;

  constructor(
    readonly file: DataFile,
    private readonly makeOutline: Tree["outline"],
  ) {}

  errorAt(address: Address, problem: string): Error {
    return this.file.errorAt(this.find(address).offset, problem);
  }

  positionOf(address: Address): Position {
    return this.file.positionAt(this.find(address).offset);
  }

  /** Where a value is written, unless it is merged or inherited. */
  ownRangeOf({ parent, key }: NonNullable<Address>): Range | undefined {
    return this.find(parent).members?.get(key);
  }

  /** The source of the rows whose addresses are `cases`. Both lists may still grow. */
  source(cases: readonly Address[], groups: readonly Address[]): RowSource {
    return this.file.asSource({
      offsetOf: (index) => this.find(cases[index]).offset,
      chosenBy: (line) => {
        let chosen: Set<Address> | undefined;
        const isInChosenGroup = (address: Address): boolean =>
          !!address &&
          ((chosen ??= this.innermostAt(line, [...groups, ...cases])).has(address.parent) ||
            isInChosenGroup(address.parent));
        // Each failure asks about its own line, so that answer must not search all the cases.
        return (index) => overlap(this.find(cases[index]), line) || isInChosenGroup(cases[index]);
      },
    });
  }

  /** A source for errors about one address. */
  sourceAt(address: Address): RowSource {
    return this.file.asSource({ offsetOf: () => this.find(address).offset });
  }

  /** A mapping's keys in the file's order. An object lists those that are whole numbers first. */
  keysOf(mapping: object, address: Address): string[] {
    const keys = Object.keys(mapping);
    if (keys.length < 2 || !/^\d+$/.test(keys[0] as string)) return keys;
    const { members } = this.find(address);
    const offsetOf = (key: string): number => (members?.get(key) ?? members?.get("<<"))?.offset ?? 0;
    return keys.sort((a, b) => offsetOf(a) - offsetOf(b));
  }

  private innermostAt(line: Range, candidates: Address[]): Set<Address> {
    const enclosing = candidates.filter((address) => overlap(this.find(address), line));
    const innermost = new Set(enclosing);
    for (let address of enclosing) while (address) innermost.delete((address = address.parent));
    return innermost;
  }

  /** A merged or inherited value is not written at its address, so it gets the line of its parent. */
  private find(address: Address): Outline {
    if (!address) return (this.outline ??= this.makeOutline());
    const { members, offset, start, end } = this.find(address.parent);
    const merge = members?.get("<<") ?? { start, end };
    return members?.get(address.key) ?? { offset, start: merge.start, end: merge.end };
  }
}
