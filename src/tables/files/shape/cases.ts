import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord, setField } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import { copyData } from "../../../contents/copy";
import { withMarksRead } from "../../row/marks";
import type { Cells, Row, RowSource } from "../../row/row";
import type { Settings } from "../options/settings";
import { requireFewRows } from "../read/limits";
import { InexactNumber } from "../read/numbers";
import type { Path, Place, Tree } from "../read/tree";
import { isIgnored } from "./ignore";
import type { Places } from "./places";

/** What a group passes down to its cases. */
export type Surroundings = Required<Pick<Row, "group" | "skip" | "only" | "failing">>;

export const NO_GROUP: Surroundings = { group: undefined, skip: false, only: false, failing: false };

/** Takes a case, as a row that still has all the keys of its entry. */
export type OnCase = (row: Row, place: Place) => void;

/** Hands on the cases that a walk through a tree finds. */
export class Cases {
  /** Whether any case or group had the field that the option `name` asks for. */
  hasSeenName = false;
  private readonly casePlaces: Place[] = [];
  private readonly groupPlaces: Place[] = [];
  private readonly ignored = new Set<string>();
  private readonly source: RowSource;

  constructor(
    readonly places: Places,
    readonly settings: Settings,
    private readonly tree: Pick<Tree, "isInexact" | "repeats">,
    private readonly onCase: OnCase,
  ) {
    this.source = places.source(this.casePlaces, this.groupPlaces);
  }

  get count(): number {
    return this.casePlaces.length;
  }

  add(cells: Cells, place: Place, { group, skip, only, failing }: Surroundings): void {
    const number = this.casePlaces.push(place);
    requireFewRows(this.places.file.path, number);
    const name = this.nameOf(cells, place);
    this.onCase({ cells, source: this.source, number, name, group, leftOut: undefined, skip, only, failing }, place);
  }

  addList(list: readonly unknown[], parent: Place, around: Surroundings): void {
    list.forEach((entry, key) => {
      const place = { parent, key };
      if (this.ignores(entry, place)) return;
      this.requireMapping(entry, place);
      this.add(entry, place, around);
    });
  }

  /** The surroundings of the cases in a group, which has marks among its `fields` and adds a `describe` if it has a name. */
  enter(fields: Cells, place: Place, around: Surroundings): Surroundings {
    const row = { ...around, cells: fields, source: this.places.sourceAt(place), number: this.count + 1 };
    const { name, skip = false, only = false, failing = false } = withMarksRead(row);
    const title = name ?? this.nameOf(fields, place);
    const group = title === undefined ? around.group : { name: title, parent: around.group };
    return { group, skip, only, failing };
  }

  /** Lets the lines of a group choose its cases. */
  noteGroup(place: Place): void {
    this.groupPlaces.push(place);
  }

  ignores(entry: unknown, place: NonNullable<Place>): boolean {
    const { ignore } = this.settings;
    if (!ignore) return false;
    const copy = copyData(this.tree.isInexact ? asParsed(entry) : entry);
    const isLeftOut = isIgnored(ignore, copy, place.key, (problem) => this.places.errorAt(place, problem));
    if (isLeftOut && this.tree.repeats?.length) this.ignored.add(keyOf(pathTo(place)));
    return isLeftOut;
  }

  /** Once all entries have been seen. */
  refuseRepeats(): void {
    for (const { holder, error } of this.tree.repeats ?? []) {
      if (!holder.some((_, depth) => this.ignored.has(keyOf(holder.slice(0, depth + 1))))) throw error();
    }
  }

  requireMapping(value: unknown, place: Place, advice = ""): asserts value is Cells {
    if (isRecord(value)) return;
    const subject = typeof place?.key === "string" ? `The entry ${print(place.key)}` : "This case";
    throw this.places.errorAt(
      place,
      `${subject} must be a mapping of fields, but is ${print(value, 80)}. ${advice}If it is no case, leave it out with \`ignore\`.`,
    );
  }

  private nameOf(entry: Cells, place: Place): string | undefined {
    const { nameKey } = this.settings;
    const isNamed = nameKey !== undefined && hasOwn(entry, nameKey);
    this.hasSeenName ||= isNamed;
    const given = (isNamed ? entry[nameKey] : undefined) ?? (typeof place?.key === "string" ? place.key : "");
    const name = given instanceof InexactNumber ? given.value : given;
    if (typeof name !== "object") return `${name as string}`.trim() === "" ? undefined : `${name as string}`;
    const problem = `The field ${print(nameKey)} holds ${print(name, 80)}, which is no name. Name it with text.`;
    throw this.places.errorAt(place, problem);
  }
}

const keyOf = (path: Path): string => JSON.stringify(path);

function pathTo(place: Place): Path {
  return place ? [...pathTo(place.parent), place.key] : [];
}

function asParsed(value: unknown): unknown {
  if (value instanceof InexactNumber) return value.value;
  if (isList(value)) return value.map(asParsed);
  if (!isRecord(value)) return value;
  const copy: Cells = {};
  for (const key in value) setField(copy, key, asParsed(value[key]));
  return copy;
}
