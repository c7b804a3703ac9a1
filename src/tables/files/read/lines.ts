import { ignoreRejection, isThenable } from "../../../base/async/eventually";
import { messageOf } from "../../../base/errors/amend";
import { isRecord } from "../../../base/objects/type-checks";
import { cut, print } from "../../../base/text/print";
import type { DataFile } from "./data-file";
import { refuseConflict } from "./impostors";
import { parseJson } from "./json";
import { countMatches, requireFewLines, requireFewRows } from "./limits";
import { outlineOfList, type Tree } from "./tree";

const SKIPPED = Symbol("skipped");

export function readJsonLines(file: DataFile, isExact: boolean): Tree {
  requireFewLines(file.path, file.text, () => countMatches(file.text, /\S[^\r\n]*/g));
  let isInexact = false;
  const tree = readEachLine(file, (written, start) => {
    const line = written.trimStart();
    if (line === "") return SKIPPED;
    const first = start + written.length - line.length;
    const parsed = parseJson(line, (offset, problem) => file.errorAt(first + offset, problem), isExact);
    isInexact ||= parsed.isInexact;
    return parsed.root;
  });
  return { ...tree, isInexact };
}

/** A format of the user's own. */
export function readLinesWith(file: DataFile, parseLine: (line: string) => unknown): Tree {
  return readEachLine(file, (line, start) => {
    let row: unknown;
    try {
      row = parseLine(line);
    } catch (error) {
      throw Object.assign(file.errorAt(start, `\`parseLine\` refused this line: ${cut(messageOf(error), 500)}`), {
        cause: error,
      });
    }
    if (row === null) return SKIPPED;
    if (isRecord(row) && !isThenable(row)) return { ...row };
    if (isThenable(row)) ignoreRejection(row);
    const advice = isThenable(row) ? "Remove `async`." : "Return an object of fields, or null to skip the line.";
    throw file.errorAt(start, `\`parseLine\` gave ${print(row, 80)} for this line. ${advice}`);
  });
}

function readEachLine(file: DataFile, read: (line: string, start: number) => unknown): Tree {
  refuseConflict(file);
  const { text } = file;
  const root: unknown[] = [];
  const starts: number[] = [];
  const nextLine = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  for (let start = 0; start < text.length; start = nextLine.lastIndex) {
    const entry = read(nextLine.exec(text)?.[1] ?? "", start);
    if (entry === SKIPPED) continue;
    starts.push(start);
    requireFewRows(file.path, root.push(entry));
  }
  return { root, outline: () => outlineOfList(starts.map((start) => ({ offset: start, start, end: start + 1 }))) };
}
