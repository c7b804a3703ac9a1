import type { CallSite } from "../../errors/call-site";
import { placeOf, type Position } from "../../errors/frames";
import { misuse, misuseAt } from "../../errors/misuse";
import type { Source } from "../row/row";

/** Jest prints the lines of a code frame in full, and a minified file is one line. */
const LONGEST_FRAMED_LINE = 2000;

/** A file's text, and the call that reads it. */
export class DataFile {
  private lineStarts?: number[];

  constructor(
    readonly path: string,
    readonly text: string,
    readonly site: CallSite,
  ) {}

  positionAt(offset: number): Position {
    const starts = (this.lineStarts ??= lineStartsOf(this.text));
    let [first, last] = [0, starts.length - 1];
    while (first < last) {
      const middle = (first + last + 1) >> 1;
      if ((starts[middle] as number) <= offset) first = middle;
      else last = middle - 1;
    }
    return { file: this.path, line: first + 1, column: offset - (starts[first] as number) + 1 };
  }

  /** An error that starts with `file:line`, and has that line as its code frame. */
  errorAt(offset: number, problem: string): Error {
    const position = this.positionAt(offset);
    const message = `${placeOf(position)}: ${problem}`;
    const lineEnd = this.lineStarts?.[position.line] ?? this.text.length;
    const isShort = lineEnd - offset + position.column <= LONGEST_FRAMED_LINE;
    return isShort ? misuseAt(position, message, this.site) : misuse(message, this.site);
  }

  /** The file as the source of rows. `offsetOf` gets a row's index, and runs only when a position is needed. */
  asSource(offsetOf: (index: number) => number): Source {
    return { kind: "file", site: this.site, locate: (number) => this.positionAt(offsetOf(number - 1)) };
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (const lineBreak = /\r\n?|\n/g; lineBreak.test(text);) starts.push(lineBreak.lastIndex);
  return starts;
}
