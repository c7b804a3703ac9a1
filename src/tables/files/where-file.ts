// Takes a data file to rows. text/ decodes its bytes. Then csv/ reads a sheet straight to rows, while
// yaml/, json/ and lines.ts give a tree of values, in which tree/ finds the cases.

import { CallSite } from "../../base/errors/call-site";
import { misuse, requireOptions, requireText } from "../../base/errors/misuse";
import { shortPath } from "../../base/paths/display";
import { resolveFromCaller } from "../../base/paths/resolve";
import { readBytes } from "../../base/paths/user-files";
import { warn, type Warning } from "../../failures/warnings";
import { testFile } from "../../jest/circus";
import type { Row } from "../row";
import { warnOfMisspeltKeys } from "../warnings/misspelt-key";
import { headerWarnings } from "./csv/header-warnings";
import { readRecords, type CsvRecords } from "./csv/records";
import { rowsFromRecords } from "./csv/rows";
import { Sheet } from "./csv/sheet";
import { readJson, readJsonWithComments } from "./json/read";
import { readJsonLines, readLinesWith } from "./lines";
import { formatOf } from "./options/formats";
import { FILE_OPTIONS, readOptionsFrom, type ReadOptions } from "./options/read-options";
import type { FileOptions } from "./options/types";
import { DataFile } from "./text/data-file";
import { decode } from "./text/decode";
import { requireDataContent } from "./text/wrong-content";
import { casesInTree } from "./tree/rows";
import { readYaml } from "./yaml/read";

/** A file that was made by a program may have the same slip in every case. */
const MAX_WARNINGS = 20;

export interface FileCases {
  /** At least one, with their marks still among the cells. */
  readonly rows: Row[];
  /** Likely slips in the file. */
  readonly warnings: readonly Warning[];
  /** For CSV and TSV. */
  readonly csv?: CsvRecords | undefined;
}

/** The rows of `where.file`. */
export function rowsInFile(path: string, given: FileOptions<unknown, unknown> = {}): Row[] {
  const site = new CallSite();
  requireText("where.file", "the path of a file", path);
  requireOptions("where.file", given, FILE_OPTIONS);
  const options = readOptionsFrom("where.file", given);
  const fullPath = resolveFromCaller(site, path, testFile);
  const { rows, warnings, csv } = casesIn(fullPath, readBytes(fullPath, site), options, site);
  if (csv?.notice) console.warn(csv.notice);
  for (const warning of warnings.slice(0, MAX_WARNINGS)) warn(warning);
  if (!options.fields && !csv) warnOfMisspeltKeys(rows);
  return rows;
}

/** Takes the bytes of the file at `path` all the way to rows. */
export function casesIn(path: string, bytes: Buffer, options: ReadOptions, site: CallSite): FileCases {
  const text = decode(path, bytes, options.encoding, site);
  // DOS programs end a file with Ctrl-Z.
  const file = new DataFile(path, text.endsWith("\x1a") ? text.slice(0, -1) : text, site);
  requireDataContent(file, options);
  const cases = options.parseLine || /\S/.test(file.text) ? casesInText(file, options) : undefined;
  if (cases && cases.rows.length > 0) return cases;
  const filter = options.ignore ? "ignore" : options.parseLine && "parseLine";
  const advice = filter ? `Add a case, or let \`${filter}\` keep one.` : "Add a case, or remove the table.";
  throw file.errorAt(0, `The file has no cases, so nothing would be tested. ${advice}`);
}

function casesInText(file: DataFile, options: ReadOptions): FileCases | undefined {
  const { parseLine, groupKeys, quotes, exactNumbers } = options;
  if (parseLine) return casesInTree(file, readLinesWith(file, parseLine, !!options.positions), options);
  const errorFor = (problem: string): Error => misuse(`${shortPath(file.path)} ${problem}`, file.site);
  const format = formatOf(file.path, options.format, file.site);
  if (format !== "csv" && format !== "tsv") {
    if (quotes !== undefined) throw errorFor("is neither CSV nor TSV. Remove the option `quotes`.");
    const read = { yaml: readYaml, json: readJson, jsonc: readJsonWithComments, jsonl: readJsonLines }[format];
    return casesInTree(file, read(file, options), options);
  }
  if (groupKeys) throw errorFor("is a flat table, with no groups. Remove the option `rows`.");
  const csv = readRecords(new Sheet(file, quotes ?? true), format === "csv" ? "," : "\t", options);
  return csv && { rows: rowsFromRecords(csv, exactNumbers), warnings: headerWarnings(csv, options), csv };
}
