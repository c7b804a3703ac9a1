// Keeps track of what `fields` and `ignore` leave out of a tree, for two warnings: a case that is
// indented into another is left out unseen, while a lost value does no harm where it is left out.

import { getOrCreate } from "../../../base/modules/state";
import { hasOwn, keys } from "../../../base/objects/built-ins";
import { isObject } from "../../../base/objects/type-checks";
import { print } from "../../../base/text/print";
import type { Warning } from "../../../failures/warnings";
import type { Cells } from "../../row";
import type { Locator } from "./locator";
import type { Address, LostValue } from "./tree";

type Member = NonNullable<Address>;

/** A left-out key under which some cases hold what looks like a case. */
interface Nesting {
  readonly addresses: Member[];
  readonly values: Set<unknown>;
}

export class LeftOut {
  private readonly addresses: Member[] = [];
  private readonly nestings = new Map<string, Nesting>();

  constructor(
    private readonly locator: Locator,
    private readonly lostValues: readonly LostValue[],
    private readonly fields: readonly string[],
  ) {}

  addEntry(address: Member): void {
    if (this.lostValues.length > 0) this.addresses.push(address);
  }

  addKey(entry: Cells, parent: Address, key: string): void {
    this.addEntry({ parent, key });
    if (!this.holdsCase(entry[key], entry)) return;
    const { addresses, values } = getOrCreate(this.nestings, key, (): Nesting => ({
      addresses: [],
      values: new Set(),
    }));
    addresses.push({ parent, key });
    values.add(entry[key]);
  }

  warnings(caseCount: number): Warning[] {
    return [...this.nestedCases(caseCount), ...this.lostValuesInUse()];
  }

  private holdsCase(value: unknown, outer: Cells): boolean {
    if (!isObject(value)) return false;
    const hasFields = this.fields.every((field) => hasOwn(value, field));
    // One field, such as `name`, is in all sorts of data. Then it must have no key that its case lacks.
    if (hasFields && (this.fields.length > 1 || keys(value).every((key) => hasOwn(outer, key)))) return true;
    for (const key in value) if (this.holdsCase(value[key], outer)) return true;
    return false;
  }

  private nestedCases(caseCount: number): Warning[] {
    // What every case has, or several share, is part of the file's design.
    const isSlip = ({ addresses: { length }, values }: Nesting): boolean =>
      values.size === length && (length === 1 || length < caseCount);
    const slips = [...this.nestings.values()].filter(isSlip).flatMap(({ addresses }) => addresses);
    return slips
      .filter((address) => this.locator.ownRangeOf(address))
      .map((address) => ({
        at: this.locator.positionOf(address),
        problem: `${print(address.key)} seems to hold a case inside another case. \`fields\` leaves it out, so it never runs.`,
        cure: "Indent it less. If it is data, list it in `optional`; if it holds a group's cases, name it as `rows`.",
      }));
  }

  private lostValuesInUse(): Warning[] {
    const { file } = this.locator;
    if (this.lostValues.length === 0) return [];
    const isLeftOut = new Uint8Array(file.text.length);
    for (const address of this.addresses) {
      const range = this.locator.ownRangeOf(address);
      if (range) isLeftOut.fill(1, range.start, range.end);
    }
    const inUse = this.lostValues.filter(({ offset, owner = offset }) => !isLeftOut[owner]);
    return inUse.map(({ offset, problem, cure }) => ({ at: file.positionAt(offset), problem, cure }));
  }
}
