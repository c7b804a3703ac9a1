import type { CallSite } from "../../base/errors/call-site";
import type { Position } from "../../base/errors/frames";
import { setField } from "../../base/objects/type-checks";
import type { Origin } from "../../failures/origin";
import { currentAttempt, type Attempt } from "../../jest/lifecycle";
import type { Columns } from "../../values/definitions";
import { isHandle } from "../../values/handle";
import { cellsOf, type Cells, type Row } from "../row/row";
import { explainRow } from "./explain";

/** A row that has become a test or a `describe`: the origin of its failures, and its lazy values. */
export class RowInUse implements Origin, Columns {
  private copies?: WeakMap<Attempt, Cells>;

  constructor(
    private readonly row: Row,
    readonly site: CallSite,
  ) {}

  get name(): string | undefined {
    return this.row.name;
  }

  explain(): string {
    return explainRow(this.row);
  }

  codeFrame(): Position | undefined {
    const { source, number } = this.row;
    return source.kind === "file" && !source.excerpt?.(number) ? source.locate(number) : undefined;
  }

  written(): Position | undefined {
    return this.row.source.locate(this.row.number);
  }

  isChosenBy(file: string, line?: number): boolean | undefined {
    return this.row.source.isChosenBy?.(this.row.number, file, line);
  }

  has(column: string): boolean {
    return this.row.source.kind !== "folder" && Object.hasOwn(this.row.cells, column);
  }

  cell(column: string): unknown {
    return this.cellsOfAttempt()[column];
  }

  /** The running test's argument: the cells, with each handle read. */
  values(): Cells {
    const values = { ...this.cellsOfAttempt() };
    for (const column in values) {
      const cell = values[column];
      if (isHandle(cell)) setField(values, column, cell());
    }
    return values;
  }

  /** A test's argument and its lazy values are the same objects, and no other test's. */
  private cellsOfAttempt(): Readonly<Cells> {
    const attempt = this.row.source.kind === "file" ? currentAttempt() : undefined;
    if (!attempt) return this.row.cells;
    const cells = (this.copies ??= new WeakMap()).get(attempt) ?? cellsOf(this.row);
    this.copies.set(attempt, cells);
    return cells;
  }
}
