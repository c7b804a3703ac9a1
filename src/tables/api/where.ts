import { CallSite } from "../../errors/call-site";
import { wrongArgument } from "../../errors/misuse";
import { file } from "./file";
import { folder } from "./folder";
import { isList, isRecord } from "../../platform/kinds";
import type { Row } from "../row/row";
import { rowsOf, tableOf } from "./table";
import type { Marks, RowOf, Table } from "../table/types";
import { pairwise, product, type Combine } from "../code/combinations";
import { rowsFromTemplate } from "../code/template";
import { refusePromise, rowsFromLists, rowsFromNames, rowsFromObjects } from "../code/written";

type Lists = readonly (readonly unknown[])[];

type Zipped<Columns extends readonly string[], Rows extends Lists> = number extends Columns["length"]
  ? Record<Columns[number], Rows[number][number]>
  : {
      [Index in keyof Columns & `${number}` as Columns[Index] & string]: Index extends keyof Rows[number]
        ? Rows[number][Index]
        : Rows[number][number];
    };

/** Where the compiler knows the lengths, it refuses a row with too few or too many cells. */
type OneCellEach<Columns extends readonly string[], Rows extends Lists> = number extends Rows[number]["length"]
  ? unknown
  : readonly { length: Columns["length"] }[];

export interface Where {
  <Row extends object = Record<string, unknown>>(template: TemplateStringsArray, ...cells: unknown[]): Table<Row>;
  <const Row extends object>(rows: readonly (Row & Marks)[]): Table<RowOf<Row>>;
  <const Row extends object>(namedCases: Readonly<Record<string, Row & Marks>>): Table<RowOf<Row>>;
  <const Columns extends readonly string[], const Rows extends Lists>(
    columns: Columns,
    rows: Rows & NoInfer<OneCellEach<Columns, Rows>>,
  ): Table<RowOf<Zipped<Columns, Rows>>>;
  /** Every combination of the columns' values. The last column changes fastest. */
  readonly product: Combine;
  /** Every pair of values of every two columns, in few rows, and the same rows each time. */
  readonly pairwise: Combine;
  /** The cases in a YAML, JSON, JSON Lines, CSV or TSV file. A relative path starts at the calling file. */
  readonly file: typeof file;
  /** A row for each entry of a folder, sorted by name. */
  readonly folder: typeof folder;
}

/**
 * Builds a table of cases: from columns and rows, from objects, from named cases or from a tagged
 * template.
 *
 * @example
 * const sums = where(["a", "b", "sum"], [[1, 2, 3], [5, 8, 13]]);
 * sums.it(":a + :b is :sum", ({ a, b, sum }) => expect(a + b).toBe(sum));
 */
export const where = Object.assign((first: unknown, ...rest: unknown[]) => tableOf(readRows(first, rest)), {
  product,
  pairwise,
  file,
  folder,
}) as Where;

function readRows(first: unknown, rest: unknown[]): readonly Row[] {
  const site = new CallSite();
  refusePromise(first);
  if (isList(first) && "raw" in first) return rowsFromTemplate(first.raw as string[], rest, site);
  if (rest.length > 1) throw wrongArgument("where", "its rows in one list", rest, 'Write where(["a"], [[1], [2]]).');
  if (rest.length === 1) return rowsFromLists(first, rest[0], site);
  if (isList(first)) return rowsFromObjects(first, site);
  if (isRecord(first)) return rowsOf(first) ?? rowsFromNames(first, site);
  const advice = typeof first === "string" ? "To read a file, use where.file." : "";
  throw wrongArgument("where", "columns and rows, a list of objects, or an object of named cases", first, advice);
}
