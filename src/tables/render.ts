import { load } from "../base/modules/load";
import { unicodeEscape } from "../base/text/print";
import { columnsOf, namesOf, type Row } from "./row";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

export function toMarkdown(rows: readonly Row[]): string {
  const [header = [], ...body] = grid(rows).map((line) => line.map(asMarkdown));
  return [header, header.map(() => "---"), ...body].map((line) => `| ${line.join(" | ")} |\n`).join("");
}

export function toHtml(rows: readonly Row[]): string {
  const [header = [], ...body] = grid(rows);
  const line = (tag: string, cells: string[]): string =>
    `    <tr>${cells.map((cell) => `<${tag}>${withBreaks(escaped(cell, /[&<>"']/g))}</${tag}>`).join("")}</tr>`;
  const lines = ["<table>", "  <thead>", line("th", header), "  </thead>", "  <tbody>"];
  return [...lines, ...body.map((cells) => line("td", cells)), "  </tbody>", "</table>", ""].join("\n");
}

/** The header and the rows as plain text. Names get a first column, and marks a last one. */
function grid(rows: readonly Row[]): string[][] {
  const columns = columnsOf(rows);
  const names = rows.map((row) => namesOf(row).join(" > "));
  const marks = rows.map(({ skip, failing }) => (skip ? "skipped" : failing ? "failing, as expected" : ""));
  const [isNamed, isMarked] = [names.some(Boolean), marks.some(Boolean)];
  const line = (name = "", cells: string[], mark = ""): string[] => [
    ...(isNamed ? [name] : []),
    ...cells,
    ...(isMarked ? [mark] : []),
  ];
  const textsOf = ({ cells }: Row): string[] =>
    columns.map((column) => (Object.hasOwn(cells, column) ? asText(cells[column]) : ""));
  return [line("case", columns, "mark"), ...rows.map((row, index) => line(names[index], textsOf(row), marks[index]))];
}

function asText(cell: unknown): string {
  if (typeof cell === "string") return cell;
  if (typeof cell === "function" && cell.name !== "") return cell.name;
  const { format, plugins } = load("pretty-format");
  return format(cell, { min: true, escapeRegex: false, plugins: [plugins.AsymmetricMatcher] });
}

function asMarkdown(text: string): string {
  const literal = escaped(text, /[&<>]/g).replace(/[\\`*_[\]|~$]/g, "\\$&");
  // A table trims its cells.
  return withBreaks(literal).replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, (char) => ENTITIES[char] ?? char);
}

function withBreaks(text: string): string {
  return text.replace(/\r\n?|\n/g, "<br>").replace(/[^\P{Cc}\t]/gu, unicodeEscape);
}
