import { CallSite } from "../../errors/call-site";
import { requireOptions, requireText } from "../../errors/misuse";
import { tableOf } from "./table";
import type { Table } from "../table/types";
import { pathFrom } from "../../disk/paths";
import { readBytes } from "../../disk/user-files";
import { rowsIn } from "./file-rows";
import { FILE_OPTIONS, shapeFrom } from "../options/file-options";
import type { Conversions, FileOptions, RowWith } from "../options/types";

type With<Wanted> = FileOptions<Wanted> & { fields: Wanted };

/** The cases in a file, with these fields. */
export function file<const Names extends readonly string[]>(
  path: string,
  options: With<Names>,
): Table<Record<Names[number], unknown>>;
/** The cases in a file, with these fields converted. An empty CSV cell that is not text is `undefined`. */
export function file<const Wanted extends Conversions>(path: string, options: With<Wanted>): Table<RowWith<Wanted>>;
/** The cases in a YAML or JSON file, whose conversions may take other values than text. */
export function file<const Wanted extends Conversions<never>>(
  path: string,
  options: With<Wanted>,
): Table<RowWith<Wanted>>;
/** The cases in a file. `Row` states their type, which nothing checks. */
export function file<Row extends object = Record<string, unknown>>(
  path: string,
  options?: FileOptions<readonly (keyof NoInfer<Row> & string)[] | Conversions>,
): Table<Row>;
export function file(path: string, options: FileOptions<unknown> = {}): unknown {
  const site = new CallSite();
  requireText("where.file", "the path of a file", path);
  requireOptions("where.file", options, FILE_OPTIONS);
  const shape = shapeFrom("where.file", options);
  const fullPath = pathFrom(site, path);
  return tableOf(rowsIn(fullPath, readBytes(fullPath, site), shape, site));
}
