import type { Source } from "../row/row";
import type { DataFile } from "../read/data-file";
import type { Outline, Place, Tree } from "../read/tree";

/** Finds the lines of a tree's values. The first question parses the file again. */
export class Places {
  private outline?: Outline;

  constructor(
    readonly file: DataFile,
    private readonly makeOutline: Tree["outline"],
  ) {}

  errorAt(place: Place, problem: string): Error {
    return this.file.errorAt(this.find(place).offset, problem);
  }

  /** The source of rows, given the place of the row at each index. */
  source(placeOf: (index: number) => Place): Source {
    return this.file.asSource((index) => this.find(placeOf(index)).offset);
  }

  /** A mapping's keys in the file's order. An object lists those that are whole numbers first. */
  keysOf(mapping: object, place: Place): string[] {
    const keys = Object.keys(mapping);
    if (keys.length < 2 || !/^\d+$/.test(keys[0] as string)) return keys;
    const { members } = this.find(place);
    const offsetOf = (key: string): number => (members?.get(key) ?? members?.get("<<"))?.offset ?? 0;
    return keys.sort((a, b) => offsetOf(a) - offsetOf(b));
  }

  /** A value that is not written at its place, being merged or inherited, gets the line of its parent. */
  private find(place: Place): Outline {
    if (!place) return (this.outline ??= this.makeOutline());
    const parent = this.find(place.parent);
    return parent.members?.get(place.key) ?? { offset: parent.offset };
  }
}
