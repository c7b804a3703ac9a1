import { isList, isRecord } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import { discardIfPromise } from "../promises";
import { callOption } from "./callbacks";
import { parseJson } from "./json/read";
import { countMatches, requireRowLimit, requireRowLimitEarly } from "./limits";
import type { ReadOptions } from "./options/read-options";
import type { DataFile } from "./text/data-file";
import { requireNoMergeConflict } from "./text/wrong-content";
import { outlineOfList, type Tree } from "./tree/tree";

const SKIPPED = Symbol("skipped");

export function readJsonLines(file: DataFile, { exactNumbers }: ReadOptions): Tree {
  requireRowLimitEarly(file.path, file.text, () => countMatches(file.text, /\S[^\r\n]*/g));
  let isInexact = false;
  const tree = readEachLine(file, (written, start) => {
    const line = written.trimStart();
    if (line === "") return SKIPPED;
    const first = start + written.length - line.length;
    const parsed = parseJson(line, (offset, problem) => file.errorAt(first + offset, problem), exactNumbers);
    isInexact ||= parsed.isInexact;
    return parsed.root;
  });
  return { ...tree, isInexact };
}

/** Reads a format that the user's `parseLine` defines. */
export function readLinesWith(file: DataFile, parseLine: (line: string) => unknown, takesLists: boolean): Tree {
  return readEachLine(file, (line, start) => {
    const errorFor = (problem: string): Error => file.errorAt(start, problem);
    const row = callOption(() => parseLine(line), "`parseLine` refused this line", errorFor);
    if (row === null) return SKIPPED;
    const isPromise = discardIfPromise(row);
    if (isRecord(row) && !isPromise) return { ...row };
    if (isList(row) && takesLists) return [...row];
    const advice = isPromise ? "Remove `async`." : "Return an object of fields, or null to skip the line.";
    throw errorFor(`\`parseLine\` gave ${print(row, 80)} for this line. ${advice}`);
  });
}

function readEachLine(file: DataFile, read: (line: string, start: number) => unknown): Tree {
  requireNoMergeConflict(file);
  const { text } = file;
  const root: unknown[] = [];
  const starts: number[] = [];
  const nextLine = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  for (let start = 0; start < text.length; start = nextLine.lastIndex) {
    const entry = read(nextLine.exec(text)?.[1] ?? "", start);
    if (entry === SKIPPED) continue;
    starts.push(start);
    requireRowLimit(file.path, root.push(entry));
  }
  return { root, outline: () => outlineOfList(starts.map((start) => ({ offset: start, start, end: start + 1 }))) };
}
