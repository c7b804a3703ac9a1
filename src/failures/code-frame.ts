// Draws the lines around a failed case of a data file. Jest would do that too, but for each failure it
// reads the whole file again and highlights it as JavaScript, which takes minutes for a large one.

import { frameAt, isCallerFrame, type Position } from "../base/errors/frames";
import { shortPath } from "../base/paths/display";
import { unicodeEscape } from "../base/text/print";

/** The line that a failure shows. With `lineAt` we draw it, and without it Jest does. */
export interface CodeFrame extends Position {
  /** A line's text, without its line break, or `undefined` outside the file. */
  readonly lineAt?: (line: number) => string | undefined;
}

/** The numbers of the lines that a code frame shows, which are the same as in Jest's own. */
export function linesAround(line: number): number[] {
  return [line - 2, line - 1, line, line + 1, line + 2, line + 3];
}

/** The frame in Jest's layout. */
export function drawCodeFrame({ line, column, lineAt }: CodeFrame, isInColour: boolean): string {
  const paint = (code: string, text: string): string => (isInColour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const shown = linesAround(line).flatMap((number) => {
    const text = lineAt?.(number);
    return text === undefined ? [] : { label: `${number}`, text, isMarked: number === line };
  });
  const width = shown.at(-1)?.label.length ?? 0;
  const gutter = (label: string): string => paint("90", ` ${label.padStart(width)} |`);
  const drawnLines = shown.map(({ label, text, isMarked }) => {
    const drawn = gutter(label) + (text && ` ${text.replace(/[^\P{Cc}\t]/gu, unicodeEscape)}`);
    if (!isMarked) return ` ${drawn}`;
    const padding = text.slice(0, column - 1).replace(/[^\t]/g, " ");
    return `${paint("1;31", ">")}${drawn}\n ${gutter("")} ${padding}${paint("1;31", "^")}`;
  });
  return drawnLines.join("\n");
}

/**
 * The stack below a frame that we have drawn. It starts at the case, with a relative path, for which Jest draws
 * no frame. Jest's and Node's own frames go here already, since Jest is slow to filter them out.
 */
export function stackUnder(frame: CodeFrame, frames: string[]): string[] {
  const shown = frames.filter((each) => !each.includes(":") || isCallerFrame(each));
  return [frameAt({ ...frame, file: shortPath(frame.file) }), ...shown];
}
