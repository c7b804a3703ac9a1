import type { CallSite } from "../../../base/errors/call-site";
import { placeOf, type Position } from "../../../base/errors/frames";
import { misuse, misuseAt } from "../../../base/errors/misuse";
import { getOrCreate } from "../../../base/modules/state";
import { pathAliasesOf } from "../../../base/paths/resolve";
import { oneLine } from "../../../base/text/print";
import { linesAround, type CodeFrame } from "../../../failures/code-frame";
import type { RowSource } from "../../row";

/** A code frame shows its lines in full, and a minified file is one line. */
const MAX_FRAMED_LENGTH = 500;
const EXCERPT = { before: 40, after: 120 };

/** The characters from `start` up to `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** Finds a file's rows by their index. The first call may parse the file again. */
export interface RowFinder {
  offsetOf(index: number): number;
  /** Which rows a line of the file selects, when it is given on the command line. */
  chosenBy?(line: Range): (index: number) => boolean;
  hintOn?(index: number): string | undefined;
}

/** A file's text, and the call that reads it. */
export class DataFile {
  private starts?: number[];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly site: CallSite,
    /** Decodes a piece of `text` for display. */
    private readonly readable = (piece: string): string => piece,
  ) {}

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let [first, last] = [0, starts.length - 1];
    while (first < last) {
      const middle = (first + last + 1) >> 1;
      if ((starts[middle] as number) <= offset) first = middle;
      else last = middle - 1;
    }
    return { file: this.path, line: first + 1, column: offset - (starts[first] as number) + 1 };
  }

  /** An error that starts with `file:line`, and shows that line. */
  errorAt(offset: number, problem: string): Error {
    const [position, excerpt] = [this.positionAt(offset), this.excerptAt(offset)];
    const message = `${placeOf(position)}: ${problem}`;
    return excerpt ? misuse(`${message}\n${excerpt}`, this.site) : misuseAt(position, message, this.site);
  }

  asSource(finder: RowFinder): RowSource {
    const spellings = pathAliasesOf(this.path);
    const choices = new Map<number, ((index: number) => boolean) | undefined>();
    const isChosenAt = (line: number, index: number): boolean =>
      getOrCreate(choices, line, () => finder.chosenBy?.(this.rangeOf(line)))?.(index) ?? false;
    return {
      kind: "file",
      site: this.site,
      locate: (number) => this.positionAt(finder.offsetOf(number - 1)),
      codeFrame: (number) => this.codeFrameAt(finder.offsetOf(number - 1)),
      excerpt: (number) => this.excerptAt(finder.offsetOf(number - 1)),
      hint: (number) => finder.hintOn?.(number - 1),
      isChosenBy: (number, file, line) =>
        spellings().includes(file) && (line === undefined || isChosenAt(line, number - 1)),
    };
  }

  private get lineStarts(): number[] {
    if (this.starts) return this.starts;
    const starts = [0];
    for (const lineBreak = /\r\n?|\n/g; lineBreak.test(this.text);) starts.push(lineBreak.lastIndex);
    return (this.starts = starts);
  }

  /** A line with its line break. One that the file lacks is empty. */
  private rangeOf(line: number): Range {
    const [starts, { length }] = [this.lineStarts, this.text];
    return line < 1 ? { start: 0, end: 0 } : { start: starts[line - 1] ?? length, end: starts[line] ?? length };
  }

  private fitsCodeFrame(line: number): boolean {
    return linesAround(line).every((each) => {
      const { start, end } = this.rangeOf(each);
      return end - start <= MAX_FRAMED_LENGTH;
    });
  }

  private codeFrameAt(offset: number): CodeFrame | undefined {
    const position = this.positionAt(offset);
    const lineAt = (line: number): string | undefined => {
      if (line < 1 || line > this.lineStarts.length) return undefined;
      const { start, end } = this.rangeOf(line);
      return this.readable(this.text.slice(start, end).replace(/\r?\n?$/, ""));
    };
    return this.fitsCodeFrame(position.line) ? { ...position, lineAt } : undefined;
  }

  /** The text around `offset`, if the lines of a code frame would be too long. */
  private excerptAt(offset: number): string | undefined {
    const { line, column } = this.positionAt(offset);
    if (this.fitsCodeFrame(line)) return undefined;
    const { start, end } = this.rangeOf(line);
    const [from, to] = [Math.max(start, offset - EXCERPT.before), Math.min(end, offset + EXCERPT.after)];
    const piece = oneLine(this.readable(this.text.slice(from, to)).trimEnd());
    return `Line ${line}, column ${column}: ${from > start ? "…" : ""}${piece}${to < end ? "…" : ""}`;
  }
}

export function overlap(one: Range, other: Range): boolean {
  return one.start < other.end && other.start < one.end;
}
