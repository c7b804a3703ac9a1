import type { CallSite } from "../../base/errors/call-site";
import { misuse } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import type { Row } from "../row";
import { rowsUnderColumns } from "./literals";
import { inlineSource, inTemplate } from "./row-lines";

/** Reads `` where`a | b \n ${1} | ${2}` ``. Unlike `test.each`, it takes a line for a row, so a short row is noticed. */
export function rowsFromTemplate(texts: readonly string[], cells: readonly unknown[], site: CallSite): Row[] {
  const [header = "", ...belowHeader] = withoutComments(texts[0] ?? "")
    .trimStart()
    .split("\n");
  const columns = header
    .trim()
    .replace(/^\||\|$/g, "")
    .split("|")
    .map((column) => column.trim());
  const afterCells = texts.length > 1 ? (texts.at(-1) ?? "") : "";
  const gaps = [belowHeader.join("\n"), ...texts.slice(1, -1).map(withoutComments), withoutComments(`${afterCells}\n`)];
  gaps.forEach(requireNoStrayText);
  const lists: unknown[][] = [];
  const starts: number[] = [];
  cells.forEach((cell, index) => {
    const list = lists.at(-1);
    if (list && !endsRow(gaps[index] ?? "", list.length >= columns.length)) return void list.push(cell);
    lists.push([cell]);
    starts.push(index);
  });
  return rowsUnderColumns(columns, lists, inlineSource(site, inTemplate(starts)));
}

/** A comment on the last line has a cell inside it. It is kept, so that it is reported as stray text. */
function withoutComments(text: string): string {
  const lines = text.split("\n");
  return lines.map((line, index) => (index < lines.length - 1 ? line.split("//", 1)[0] : line)).join("\n");
}

/** A line break ends a row, unless the row is unfinished and one `|` continues it. */
function endsRow(gap: string, isFull: boolean): boolean {
  return gap.includes("\n") && (isFull || gap.split("|").length !== 2);
}

function requireNoStrayText(gap: string): void {
  const isRule = (line: string): boolean => line.includes("---") && /^[\s|:-]*$/.test(line);
  const stray = gap
    .split("\n")
    .filter((line) => !isRule(line))
    .flatMap((line) => line.split("|"))
    .find((text) => text.trim() !== "")
    ?.trim();
  if (stray === undefined) return;
  const advice = stray.startsWith("//")
    ? "A comment cannot switch a row off: remove the row, or add a $skip column."
    : "Write the column names on the first line, and each cell as ${value}.";
  throw misuse(`The table has the text ${print(stray)} between its cells. ${advice}`);
}
