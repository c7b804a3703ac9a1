import type { RowSource } from "../../row/row";
import { overlap, type DataFile, type Range } from "../read/data-file";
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

  /** The source of rows whose cases are at `cases`. Both lists may still grow. */
  source(cases: readonly Place[], groups: readonly Place[]): RowSource {
    return this.file.asSource({
      offsetOf: (index) => this.find(cases[index]).offset,
      chosenBy: (line) => {
        const chosen = this.innermostAt(line, [...groups, ...cases]);
        const isChosen = (place: Place): boolean => chosen.has(place) || (!!place && isChosen(place.parent));
        return (index) => isChosen(cases[index]);
      },
    });
  }

  /** A source for errors about one place. */
  sourceAt(place: Place): RowSource {
    return this.file.asSource({ offsetOf: () => this.find(place).offset });
  }

  /** A mapping's keys in the file's order. An object lists those that are whole numbers first. */
  keysOf(mapping: object, place: Place): string[] {
    const keys = Object.keys(mapping);
    if (keys.length < 2 || !/^\d+$/.test(keys[0] as string)) return keys;
    const { members } = this.find(place);
    const offsetOf = (key: string): number => (members?.get(key) ?? members?.get("<<"))?.offset ?? 0;
    return keys.sort((a, b) => offsetOf(a) - offsetOf(b));
  }

  private innermostAt(line: Range, candidates: Place[]): Set<Place> {
    const around = candidates.filter((place) => overlap(this.find(place), line));
    const innermost = new Set(around);
    for (let place of around) while (place) innermost.delete((place = place.parent));
    return innermost;
  }

  /** A value that is not written at its place, being merged or inherited, gets the line of its parent. */
  private find(place: Place): Outline {
    if (!place) return (this.outline ??= this.makeOutline());
    const { members, offset, start, end } = this.find(place.parent);
    const merge = members?.get("<<") ?? { start, end };
    return members?.get(place.key) ?? { offset, start: merge.start, end: merge.end };
  }
}
