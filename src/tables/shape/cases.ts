import { hasOwn } from "../../platform/built-ins";
import { isList, setField } from "../../platform/kinds";
import { MARKS, withMarksRead } from "../row/marks";
import type { Cells, Row, Source } from "../row/row";
import { print } from "../../text/print";
import { nearest } from "../../text/suggest";
import { conversionProblem, fromValue, type Converter } from "../convert/conversions";
import { requireFewRows } from "../read/limits";
import type { Shape } from "../options/file-options";
import type { Places } from "./places";
import type { Place } from "../read/tree";

/** What a group passes down to its cases. */
export type Surroundings = Pick<Row, "group" | "skip" | "only" | "failing">;

/** The parsers make nothing but plain data, so any object that is no list is a mapping. */
export function isMapping(value: unknown): value is Cells {
  return typeof value === "object" && value !== null && !isList(value);
}

/** Gathers the rows that a walk through a tree finds. */
export class Cases {
  readonly rows: Row[] = [];
  /** Whether any case or group had the field that the option `name` asks for. */
  hasSeenName = false;
  private readonly rowPlaces: Place[] = [];
  private readonly source: Source;
  private readonly converters: [string, Converter<unknown>][] | undefined;

  constructor(
    readonly places: Places,
    readonly shape: Shape,
  ) {
    this.source = places.source((index) => this.rowPlaces[index]);
    this.converters = shape.fields && Array.from(shape.fields, ([field, to]) => [field, fromValue(to)]);
  }

  add(entry: Cells, place: Place, around: Surroundings): void {
    const number = this.rowPlaces.push(place);
    requireFewRows(this.places.file.path, number);
    const cells = this.converters ? this.pick(entry, place, this.converters) : entry;
    const leftOut = this.converters && Object.keys(entry).filter((key) => !hasOwn(cells, key));
    this.rows.push({ cells, leftOut, source: this.source, number, name: this.nameOf(entry, place), ...around });
  }

  /** The surroundings of the cases in a group, which has `marks` and adds a `describe` if it has a name. */
  enter(fields: Cells, place: Place, around: Surroundings): Surroundings {
    const { name, skip = false, only = false, failing = false } = this.readMarks(fields, place, around);
    const title = name ?? this.nameOf(fields, place);
    const group = title === undefined ? around.group : { name: title, parent: around.group };
    return { group, skip, only, failing };
  }

  requireMapping(value: unknown, place: Place): asserts value is Cells {
    if (isMapping(value)) return;
    const key = place?.key;
    const subject = typeof key === "string" ? `The entry ${print(key)}` : "This case";
    const advice = typeof key === "string" && isList(value) ? ` If it lists cases, pass { rows: ${print(key)} }.` : "";
    throw this.places.errorAt(place, `${subject} must be a mapping of fields, but is ${print(value, 80)}.${advice}`);
  }

  private readMarks(cells: Cells, place: Place, around: Surroundings): Row {
    return withMarksRead({ ...around, cells, source: this.places.source(() => place), number: this.rows.length + 1 });
  }

  private nameOf(entry: Cells, place: Place): string | undefined {
    const { nameKey } = this.shape;
    const isNamed = nameKey !== undefined && hasOwn(entry, nameKey);
    this.hasSeenName ||= isNamed;
    const name = (isNamed ? entry[nameKey] : undefined) ?? (typeof place?.key === "string" ? place.key : "");
    if (typeof name !== "object") return `${name as string}`.trim() === "" ? undefined : `${name as string}`;
    const problem = `The field ${print(nameKey)} holds ${print(name, 80)}, which is no name. Name it with text.`;
    throw this.places.errorAt(place, problem);
  }

  private pick(entry: Cells, place: Place, converters: [string, Converter<unknown>][]): Cells {
    const cells: Cells = {};
    for (const [field, convert] of converters) {
      if (!hasOwn(entry, field)) throw this.lacking(entry, place, field);
      try {
        setField(cells, field, convert(entry[field]));
      } catch (error) {
        const problem = conversionProblem(`The field ${print(field)}`, entry[field], error);
        throw this.places.errorAt({ parent: place, key: field }, problem);
      }
    }
    for (const key in entry) {
      if (!key.startsWith("$")) continue;
      if (MARKS.includes(key)) cells[key] = entry[key];
      // A misspelt mark is refused, not left out with the other fields.
      else this.readMarks({ [key]: null }, place, {});
    }
    return cells;
  }

  private lacking(entry: Cells, place: Place, field: string): Error {
    const subject = typeof place?.key === "string" ? `The case ${print(place.key)}` : "This case";
    const others = Object.keys(entry).filter((key) => !this.shape.fields?.has(key));
    const typo = nearest(field, others);
    const advice = typo === undefined ? "Add it, or take it out of `fields`." : `Is ${print(typo)} meant to be it?`;
    return this.places.errorAt(place, `${subject} lacks the field ${print(field)}. ${advice}`);
  }
}
