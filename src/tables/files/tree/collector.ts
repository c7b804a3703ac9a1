import { hasOwn } from "../../../base/objects/built-ins";
import { isList, isRecord } from "../../../base/objects/type-checks";
import { count, print } from "../../../base/text/print";
import { quoteAll } from "../../../base/text/words";
import { copyData } from "../../../contents/copy";
import { applyMarks } from "../../marks";
import type { Cells, Row, RowSource } from "../../row";
import { isIgnored } from "../callbacks";
import { requireRowLimit } from "../limits";
import { InexactNumber } from "../numbers";
import type { ReadOptions } from "../options/read-options";
import type { LeftOut } from "./left-out";
import type { Locator } from "./locator";
import type { Address, Keys, Tree } from "./tree";

/** What a group passes down to its cases. */
export type GroupContext = Required<Pick<Row, "group" | "skip" | "only" | "failing">>;

export const NO_GROUP: GroupContext = { group: undefined, skip: false, only: false, failing: false };

/** Takes a case, as a row that still has all the keys of its entry. */
type OnCase = (row: Row, address: Address) => void;

/** Makes a row of each case that a walk through a tree finds. All shapes of file share it. */
export class CaseCollector {
  /** Whether any case or group had the field that the option `name` asks for. */
  hasSeenName = false;
  private readonly caseAddresses: Address[] = [];
  private readonly groupAddresses: Address[] = [];
  private readonly ignored = new Set<string>();
  private readonly source: RowSource;

  constructor(
    readonly locator: Locator,
    private readonly leftOut: LeftOut,
    readonly options: ReadOptions,
    private readonly tree: Tree,
    private readonly onCase: OnCase,
  ) {
    this.source = locator.source(this.caseAddresses, this.groupAddresses);
  }

  get count(): number {
    return this.caseAddresses.length;
  }

  add(entry: unknown, address: Address, { group, skip, only, failing }: GroupContext): void {
    const cells = this.fieldsOf(entry, address);
    const number = this.caseAddresses.push(address);
    requireRowLimit(this.locator.file.path, number);
    const name = this.nameOf(cells, address);
    this.onCase({ cells, source: this.source, number, name, group, leftOut: undefined, skip, only, failing }, address);
  }

  addList(list: readonly unknown[], parent: Address, context: GroupContext): void {
    list.forEach((entry, key) => {
      const address = { parent, key };
      if (!this.ignores(entry, address)) this.add(entry, address, context);
    });
  }

  /** The context inside a group, whose own keys are `fields`. Its marks apply there, and its name adds a `describe`. */
  enter(fields: Cells, address: Address, context: GroupContext): GroupContext {
    const row = { ...context, cells: fields, source: this.locator.sourceAt(address), number: this.count + 1 };
    const { name, skip = false, only = false, failing = false } = applyMarks(row);
    const title = name ?? this.nameOf(fields, address);
    const group = title === undefined ? context.group : { name: title, parent: context.group };
    return { group, skip, only, failing };
  }

  /** Records a group, so that one of its lines on the command line selects all its cases. */
  noteGroup(address: Address): void {
    this.groupAddresses.push(address);
  }

  ignores(entry: unknown, address: NonNullable<Address>): boolean {
    const { ignore } = this.options;
    if (!ignore) return false;
    const copy = copyData(this.tree.isInexact ? asParsed(entry) : entry);
    const isLeftOut = isIgnored(
      () => ignore(copy, address.key),
      (problem) => this.locator.errorAt(address, problem),
    );
    if (isLeftOut) this.leftOut.addEntry(address);
    if (isLeftOut && this.tree.duplicates?.length) this.ignored.add(keyOf(keysTo(address)));
    return isLeftOut;
  }

  /** Call it last, when it is known which entries `ignore` leaves out. */
  requireNoDuplicateKeys(): void {
    for (const { holder, error } of this.tree.duplicates ?? []) {
      if (!holder.some((_, depth) => this.ignored.has(keyOf(holder.slice(0, depth + 1))))) throw error();
    }
  }

  /** A case's fields. A list has them in the order of the option `fields`. */
  fieldsOf(entry: unknown, address: Address): Cells {
    const { positions } = this.options;
    if (!positions || !isList(entry)) {
      this.requireMapping(
        entry,
        address,
        isList(entry) ? "To read a list as a case, name its items with `fields`. " : "",
      );
      return entry;
    }
    if (entry.length === positions.length) return Object.fromEntries(positions.map((name, at) => [name, entry[at]]));
    const sizes = `${count(entry.length, "item")}, but \`fields\` names ${positions.length}: ${quoteAll(positions)}`;
    throw this.locator.errorAt(address, `${nameInErrors(address)} has ${sizes}. Give it one for each.`);
  }

  /** Whether a list that could be a group is one case: it holds a plain value, and no mapping with a field. */
  isListCase(list: readonly unknown[], parent: Address): boolean {
    const { positions } = this.options;
    if (!positions || list.some((item) => isRecord(item) && positions.some((name) => hasOwn(item, name)))) return false;
    return list.some((item, key) => !isList(item) && !isRecord(item) && !this.ignores(item, { parent, key }));
  }

  requireMapping(value: unknown, address: Address, advice = ""): asserts value is Cells {
    if (isRecord(value)) return;
    throw this.locator.errorAt(
      address,
      `${nameInErrors(address)} must be a mapping of fields, but is ${print(value, 80)}. ${advice}If it is no case, leave it out with \`ignore\`.`,
    );
  }

  private nameOf(entry: Cells, address: Address): string | undefined {
    const { nameField } = this.options;
    const isNamed = nameField !== undefined && hasOwn(entry, nameField);
    this.hasSeenName ||= isNamed;
    const given = (isNamed ? entry[nameField] : undefined) ?? (typeof address?.key === "string" ? address.key : "");
    const name = given instanceof InexactNumber ? given.value : given;
    if (typeof name !== "object") return `${name as string}`.trim() === "" ? undefined : `${name as string}`;
    const problem = `The field ${print(nameField)} holds ${print(name, 80)}, which is no name. Name it with text.`;
    throw this.locator.errorAt(address, problem);
  }
}

function nameInErrors(address: Address): string {
  return typeof address?.key === "string" ? `The entry ${print(address.key)}` : "This case";
}

const keyOf = (path: Keys): string => JSON.stringify(path);

function keysTo(address: Address): Keys {
  return address ? [...keysTo(address.parent), address.key] : [];
}

/** A value with each `InexactNumber` in it replaced by what the parser gave. */
function asParsed(value: unknown): unknown {
  if (value instanceof InexactNumber) return value.value;
  if (isList(value)) return value.map(asParsed);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, asParsed(member)]));
}
