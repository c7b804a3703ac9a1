import type { CallSite } from "../../base/errors/call-site";
import { placeOf, type Position } from "../../base/errors/frames";
import { getOrCreate } from "../../base/modules/state";
import { isRecord, setField } from "../../base/objects/type-checks";
import { shortPath } from "../../base/paths/display";
import { cut, oneLine, print } from "../../base/text/print";
import type { CodeFrame } from "../../failures/code-frame";
import type { Origin } from "../../failures/origin";
import { currentAttempt, type Attempt } from "../../jest/lifecycle";
import type { Columns } from "../../values/definitions";
import { isHandle } from "../../values/handle";
import { cellsOf, type Cells, type Row } from "../row";

const MAX_LENGTH = { cell: 120, row: 600 };

/** A row that has become a test or a `describe`. It explains their failures, and gives its cells as lazy values. */
export class DeclaredRow implements Origin, Columns {
  private copies?: WeakMap<Attempt, Cells>;
  private located?: Position | undefined;

  constructor(
    private readonly row: Row,
    readonly site: CallSite,
  ) {}

  get name(): string | undefined {
    return this.row.name;
  }

  explain(): string {
    const { number, source } = this.row;
    const heading = `Case ${number} of ${placeOf(this.position())}  { ${showCells(this.row)} }`;
    return [heading, source.excerpt?.(number), source.hint?.(number)].filter(Boolean).join("\n");
  }

  codeFrame(): CodeFrame | undefined {
    return this.row.source.codeFrame?.(this.row.number);
  }

  position(): Position | undefined {
    return (this.located ??= this.row.source.locate(this.row.number));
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

  /** Each run of a test gets one copy of a file's row, which its argument and its lazy values share. */
  private cellsOfAttempt(): Readonly<Cells> {
    const attempt = this.row.source.kind === "file" ? currentAttempt() : undefined;
    return attempt ? getOrCreate((this.copies ??= new WeakMap()), attempt, () => cellsOf(this.row)) : this.row.cells;
  }
}

function showCells({ source, cells }: Row): string {
  const isFolder = source.kind === "folder";
  const shown = Object.entries(cells).flatMap(([column, cell]) => {
    if (isFolder && typeof cell === "function") return [];
    const value = isFolder && isFile(cell) ? shortPath(cell.path) : cell;
    return `${column}: ${isHandle(value) ? value.name : print(value, MAX_LENGTH.cell)}`;
  });
  return cut(oneLine(shown.join(", ")), MAX_LENGTH.row);
}

function isFile(cell: unknown): cell is { path: string } {
  return isRecord(cell) && typeof cell.path === "string" && typeof cell.text === "function";
}
