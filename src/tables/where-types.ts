import type {
  CellsWith,
  Conversions,
  Fields,
  FileOptions,
  FileSet,
  FolderEntry,
  FolderOptions,
  RowWith,
  WithOptional,
} from "./files/options/types";
import type { Marks, RowOf, Table } from "./table-types";

type Choices = Record<string, Iterable<unknown> & object>;

type Combine = <const Columns extends Choices>(
  columns: Columns,
) => Table<RowOf<{ [Column in keyof Columns]: Columns[Column] extends Iterable<infer Cell> ? Cell : never }>>;

type Lists = readonly (readonly unknown[])[];

type Zipped<Columns extends readonly string[], Rows extends Lists> = number extends Columns["length"]
  ? Record<Columns[number], Rows[number][number]>
  : {
      [Index in keyof Columns & `${number}` as Columns[Index] & string]: Index extends keyof Rows[number]
        ? Rows[number][Index]
        : Rows[number][number];
    };

/** Where the compiler knows the lengths, it rejects a row with too few or too many cells. */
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
  /** The cases in a file: YAML, JSON, JSON Lines, CSV, TSV or lines of your own. A relative path starts at the calling file. */
  readonly file: WhereFile;
  /** A row for each entry of a folder, or each set of its files, sorted by name. */
  readonly folder: WhereFolder;
}

type With<Wanted> = FileOptions<Wanted, never> & { fields: Wanted };
type WithBoth<Wanted, Optional> = FileOptions<Wanted, Optional> & { fields: Wanted; optional: Optional };
type FieldsOf<Row> = readonly (keyof NoInfer<Row> & string)[] | Conversions;

interface WhereFile {
  /** The cases in a file, with these fields, and with the optional ones where a case has them. */
  <const Wanted extends Fields<string>, const Optional extends Fields<string>>(
    path: string,
    options: WithBoth<Wanted, Optional>,
  ): Table<WithOptional<CellsWith<Wanted>, CellsWith<Optional>>>;
  /** The same for a YAML or JSON file, whose conversions may take other values than text. */
  <const Wanted extends Fields, const Optional extends Fields>(
    path: string,
    options: WithBoth<Wanted, Optional>,
  ): Table<WithOptional<CellsWith<Wanted>, CellsWith<Optional>>>;
  /** The cases in a file, with these fields. */
  <const Names extends readonly string[]>(path: string, options: With<Names>): Table<Record<Names[number], unknown>>;
  /** The cases in a file, with these fields converted. A CSV column that may have empty cells belongs in `optional`. */
  <const Wanted extends Conversions>(path: string, options: With<Wanted>): Table<RowWith<Wanted>>;
  /** The cases in a YAML or JSON file, whose conversions may take other values than text. */
  <const Wanted extends Conversions<never>>(path: string, options: With<Wanted>): Table<RowWith<Wanted>>;
  /** The cases that `parseLine` makes of a file's lines. */
  <Row extends object>(
    path: string,
    options: Omit<FileOptions<never, never>, "parseLine"> & { parseLine: (line: string) => Row | null },
  ): Table<RowOf<Row>>;
  /** The cases in a file. `Row` states their type, which nothing checks. */
  <Row extends object = Record<string, unknown>>(
    path: string,
    options?: FileOptions<FieldsOf<Row>, FieldsOf<Row>>,
  ): Table<Row>;
}

interface WhereFolder {
  /** A row for each set of files that share a name. `files` says how the name of each ends. */
  <Key extends string>(
    path: string,
    options: FolderOptions & { files: Readonly<Record<Key, string>> },
  ): Table<FileSet<Key>>;
  /** A row for each entry of a folder, sorted by name. A relative path starts at the calling file. */
  (path: string, options?: FolderOptions): Table<FolderEntry>;
}
