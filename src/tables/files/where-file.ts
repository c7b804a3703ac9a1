import { CallSite } from "../../base/errors/call-site";
import { misuse, requireOptions, requireText } from "../../base/errors/misuse";
import { shortPath } from "../../base/paths/display";
import { resolveFromCaller } from "../../base/paths/resolve";
import { readBytes } from "../../base/paths/user-files";
import { testFile } from "../../jest/circus";
import type { Row } from "../row/row";
import { rowsFromGrid } from "./convert/sheet-rows";
import { rowsFromTree } from "./convert/tree-rows";
import { delimiterOf, formatOf, type Format } from "./options/formats";
import { FILE_OPTIONS, settingsFrom, type Settings } from "./options/settings";
import type { FileOptions } from "./options/types";
import { DataFile } from "./read/data-file";
import { decode } from "./read/decode";
import { refuseImpostor } from "./read/impostors";
import { readJson } from "./read/json";
import { readJsonLines, readLinesWith } from "./read/lines";
import { Sheet } from "./read/sheet";
import type { Tree } from "./read/tree";
import { readYaml } from "./read/yaml";
import { gridOf, type Grid } from "./shape/grid";

export interface FileCases {
  /** At least one, with their marks still among the cells. */
  readonly rows: Row[];
  /** For CSV and TSV. */
  readonly grid?: Grid | undefined;
}

/** The rows of `where.file`. */
export function rowsInFile(path: string, options: FileOptions<unknown, unknown> = {}): Row[] {
  const site = new CallSite();
  requireText("where.file", "the path of a file", path);
  requireOptions("where.file", options, FILE_OPTIONS);
  const settings = settingsFrom("where.file", options);
  const fullPath = resolveFromCaller(site, path, testFile);
  const { rows, grid } = casesIn(fullPath, readBytes(fullPath, site), settings, site);
  if (grid?.warning) console.warn(grid.warning);
  return rows;
}

/** Takes the bytes of the file at `path` all the way to rows. */
export function casesIn(path: string, bytes: Buffer, settings: Settings, site: CallSite): FileCases {
  const text = decode(path, bytes, settings.encoding, site);
  // DOS programs end a file with Ctrl-Z.
  const file = new DataFile(path, text.endsWith("\x1a") ? text.slice(0, -1) : text, site);
  refuseImpostor(file, { isOwnFormat: settings.parseLine !== undefined });
  const cases = settings.parseLine || /\S/.test(file.text) ? casesInText(file, settings) : { rows: [] };
  if (cases.rows.length > 0) return cases;
  const sieve = settings.ignore ? "ignore" : settings.parseLine && "parseLine";
  const advice = sieve ? `Add a case, or let \`${sieve}\` keep one.` : "Add a case, or remove the table.";
  throw file.errorAt(0, `The file has no cases, so nothing would be tested. ${advice}`);
}

function casesInText(file: DataFile, settings: Settings): FileCases {
  const { parseLine, rowKeys, quotes, isExact } = settings;
  if (parseLine) return { rows: rowsFromTree(file, readLinesWith(file, parseLine), settings) };
  const refusal = (problem: string): Error => misuse(`${shortPath(file.path)} ${problem}`, file.site);
  const format = formatOf(file.path, settings.format, file.site);
  const delimiter = delimiterOf(format);
  if (delimiter === undefined) {
    if (quotes !== undefined) throw refusal("is neither CSV nor TSV. Remove the option `quotes`.");
    return { rows: rowsFromTree(file, treeOf(file, format, settings), settings) };
  }
  if (rowKeys) throw refusal("is a flat table, with no groups. Remove the option `rows`.");
  const grid = gridOf(new Sheet(file, quotes ?? true), delimiter, settings);
  return { rows: grid ? rowsFromGrid(grid, isExact) : [], grid };
}

function treeOf(file: DataFile, format: Format, settings: Settings): Tree {
  if (format === "yaml") return readYaml(file, settings);
  if (format === "jsonl") return readJsonLines(file, settings.isExact);
  return readJson(file, settings.isExact, { hasComments: format === "jsonc", mayIgnore: !!settings.ignore });
}
