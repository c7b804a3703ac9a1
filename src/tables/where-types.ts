import type {
  CellsWith,
  Conversions,
  Fields,
  FileOptions,
  FileSet,
  FileSetOptions,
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
  /**
   * Builds a table from a tagged template, as `test.each` takes it. State the rows' type, since it
   * cannot be inferred. Nothing checks it against the cells.
   *
   * @remarks
   * A row is a line. End a line with `|` to carry an unfinished row on. A line may end in a `//` comment.
   *
   * @throws If a row has the wrong length, or there is text between the cells.
   *
   * @example
   * ```ts
   * where<{ text: string; length: number }>`
   *   text     | length
   *   ${"tea"} | ${3}
   * `.it(({ text, length }) => expect(text).toHaveLength(length));
   * ```
   */
  <Row extends object = Record<string, unknown>>(template: TemplateStringsArray, ...cells: unknown[]): Table<Row>;
  /**
   * Builds a table from a list of objects, one for each row. They may differ in their keys.
   *
   * @example
   * ```ts
   * where([
   *   { text: "7", number: 7 },
   *   { text: "0x10", number: 16 },
   * ]).it("parses :text", ({ text, number }) => expect(Number(text)).toBe(number));
   * ```
   */
  <const Row extends object>(rows: readonly (Row & Marks)[]): Table<RowOf<Row>>;
  /**
   * Builds a table from named cases. Each key names its row, and so its test.
   *
   * @example
   * ```ts
   * where({
   *   "a half": { n: 2.5, rounded: 3 },
   *   "a negative half": { n: -2.5, rounded: -2 },
   * }).it(({ n, rounded }) => expect(Math.round(n)).toBe(rounded));
   * ```
   */
  <const Row extends object>(namedCases: Readonly<Record<string, Row & Marks>>): Table<RowOf<Row>>;
  /**
   * Builds a table from the names of its columns, and a list of cells for each row.
   *
   * @example
   * ```ts
   * where(["n", "square"], [
   *   [2, 4],
   *   [3, 9],
   * ]).it(":n squared is :square", ({ n, square }) => expect(n * n).toBe(square));
   * ```
   */
  <const Columns extends readonly string[], const Rows extends Lists>(
    columns: Columns,
    rows: Rows & NoInfer<OneCellEach<Columns, Rows>>,
  ): Table<RowOf<Zipped<Columns, Rows>>>;
  /**
   * Builds a table of every combination of the columns' values. The last column changes fastest.
   * A column's values may be any iterable but a string.
   *
   * @throws If a column is empty or is no list of values, or there would be more than 1,000,000 rows.
   *
   * @example
   * ```ts
   * const { rows } = where.product({ a: [1, 3], b: ["x", "y"] });
   * expect(rows.map(({ a, b }) => `${a}${b}`)).toEqual(["1x", "1y", "3x", "3y"]);
   * ```
   */
  readonly product: Combine;
  /**
   * Builds a table in which every two columns show every pair of their values, in far fewer rows than
   * `where.product` needs. The same columns give the same rows, in every run and every release.
   *
   * @throws If a column is empty or is no list of values, or there would be more than 1,000,000 rows.
   *
   * @example
   * ```ts
   * const three = [1, 2, 3];
   * expect(where.pairwise({ os: three, db: three, tls: three }).rows).toHaveLength(9);
   * ```
   */
  readonly pairwise: Combine;
  /**
   * Reads a table from a data file. Each entry is a case, or is left out by your options, or is an error
   * with its line. A case that fails shows its line and those around it.
   *
   * @remarks
   * The formats are YAML 1.2 (`.yaml`, `.yml`), JSON, JSON with comments (`.jsonc`), JSON Lines (`.jsonl`,
   * `.ndjson`), CSV and TSV. A relative path starts at the file that makes the call. Each test gets its own
   * copy of its row. Marks such as `$skip` work on a case and on a group.
   *
   * **Shapes of YAML and JSON**
   *
   * - A file holds a list of cases, or a mapping from names to cases.
   * - A mapping may nest, or hold lists of cases. Its groups become `describe`s.
   * - An entry that has one of the fields is a case. One that has none, and holds only mappings, is a group.
   * - Without `fields`, the fields are taken from the top-level entries that hold something other than a
   *   mapping. Where that leaves doubt, the error asks for `fields`.
   * - With `fields`, a file may also be one case, or YAML documents that are each a case or a list.
   * - With `fields`, a case may be a list, with one item for each field, in their order. Under a name, or
   *   as a whole document, a list that holds only lists and mappings is read as a group of cases.
   * - For suites that keep their cases under a key, see the option `rows`.
   *
   * **Values in YAML and JSON**
   *
   * - Anchors and merge keys work. `!!binary` gives bytes, and `!!timestamp` a date.
   * - An integer that a number would change becomes a bigint. Any other number whose whole digits would
   *   change, or that would become zero or infinite, is an error.
   * - A repeated key is an error. In JSON, `ignore` may leave out the entry that repeats one.
   *
   * **Spreadsheets**
   *
   * - The first row is the header. Cells stay text unless `fields` converts them, so `007` and `1.10` survive.
   * - A line break in a quoted cell is kept as it is.
   * - A row of totals or of units is a case until `ignore` leaves it out.
   * - These are always read: `;`, tabs or `|` between cells, a `sep=` line, blank rows, empty last columns
   *   and padded headers.
   * - These are read with `fields`: headers in another letter case, a title above them, and decimal commas
   *   between `;` or tabs.
   * - A number such as `1,234` is read if the column's other numbers show which mark is the decimal one.
   *   Otherwise it is an error.
   * - A row with too many or too few cells, a repeated header and an open quote are errors.
   *
   * **Text**
   *
   * Any format may have a byte-order mark or CRLF, and be in UTF-8, UTF-16 or Windows-1252. For other code
   * pages, see the option `encoding`.
   *
   * **Warnings**
   *
   * A file gets at most 20 of these. Nothing that your options leave out gets one for its value.
   *
   * - A full row above a sheet's header, or a header that holds only numbers.
   * - A case that is indented into another, and so is left out by `fields`.
   * - A YAML value that became a comment (`colour: #fff`), or part of its key (`{x:1}`).
   * - Without `fields`, a key that nearly matches one which other cases have.
   *
   * **Limits**
   *
   * A file may have 64 MiB, 1,000,000 cases and 200 levels of nesting. YAML aliases may stand for 10,000,000
   * values. Parsing YAML takes 10 to 50 times the file's size in memory, so a file that would not fit in
   * the heap is refused before it is parsed.
   *
   * @throws If the file is missing, is a folder, has no cases, is malformed or is past a limit.
   * @throws If an option, format, conversion or encoding is unknown, or an option does not suit the format.
   *
   * @example
   * ```yaml
   * empty: { text: "", length: 0 }
   * words:
   *   short: { text: tea, length: 3 }
   *   long: { text: marmalade, length: 9 }
   * ```
   *
   * ```ts
   * where.file("lengths.yaml", { fields: { text: "string", length: "number" } }).it(({ text, length }) => {
   *   expect(text).toHaveLength(length);
   * });
   * ```
   */
  readonly file: WhereFile;
  /**
   * Builds a table with a row `{ name, path, text() }` for each entry of a folder, sorted by name.
   * With the option `files`, a row is a set of files that share a name, such as an input and its result.
   *
   * @remarks
   * - A relative path starts at the file that makes the call.
   * - Dot files, and the received files of golden files, are left out.
   * - These columns define no lazy values.
   *
   * @throws If the path is missing or is a file, or the folder has no samples.
   *
   * @example
   * ```ts
   * where.folder("documents").it("parses", ({ text }) => expect(JSON.parse(text())).toBeDefined());
   * ```
   */
  readonly folder: WhereFolder;
}

type With<Wanted> = FileOptions<Wanted, never> & { fields: Wanted };
type WithBoth<Wanted, Optional> = FileOptions<Wanted, Optional> & { fields: Wanted; optional: Optional };
type FieldsOf<Row> = readonly (keyof NoInfer<Row> & string)[] | Conversions;

interface WhereFile {
  /**
   * Reads the cases in a data file, with `fields`, and with the `optional` fields where a case has them.
   *
   * @example
   * ```csv
   * sku,price,discount
   * 007,1.50,
   * 008,4.00,0.5
   * ```
   *
   * ```ts
   * const stock = where.file("stock.csv", { fields: { sku: "string" }, optional: { discount: "number" } });
   * expect(stock.rows).toEqual([{ sku: "007" }, { sku: "008", discount: 0.5 }]);
   * ```
   */
  <const Wanted extends Fields<string>, const Optional extends Fields<string>>(
    path: string,
    options: WithBoth<Wanted, Optional>,
  ): Table<WithOptional<CellsWith<Wanted>, CellsWith<Optional>>>;
  /**
   * Reads a YAML or JSON file with `fields` and `optional` fields, whose conversions take other values than text.
   *
   * @example
   * ```ts
   * const fields = { length: (length: number) => length + 1 };
   * expect(where.file("lengths.yaml", { fields, optional: ["note"] }).rows[0]).toEqual({ length: 1 });
   * ```
   */
  <const Wanted extends Fields, const Optional extends Fields>(
    path: string,
    options: WithBoth<Wanted, Optional>,
  ): Table<WithOptional<CellsWith<Wanted>, CellsWith<Optional>>>;
  /**
   * Reads the cases in a data file, with the listed `fields`. They also name the items of a case that is a list.
   *
   * @example
   * ```json
   * [[1, 2, 3], [5, 8, 13]]
   * ```
   *
   * ```ts
   * expect(where.file("additions.json", { fields: ["a", "b", "sum"] }).rows[0]).toEqual({ a: 1, b: 2, sum: 3 });
   * ```
   */
  <const Names extends readonly string[]>(path: string, options: With<Names>): Table<Record<Names[number], unknown>>;
  /**
   * Reads the cases in a data file. `fields` converts their values, which gives the rows their types.
   * A CSV column that may have empty cells belongs in `optional`.
   *
   * @example
   * ```ts
   * where.file("stock.csv", { fields: { sku: "string", price: "number" } }).it(":sku has a price", ({ price }) => {
   *   expect(price).toBeGreaterThan(0);
   * });
   * ```
   */
  <const Wanted extends Conversions>(path: string, options: With<Wanted>): Table<RowWith<Wanted>>;
  /**
   * Reads a YAML or JSON file with `fields` whose conversions take other values than text.
   *
   * @example
   * ```ts
   * const { rows } = where.file("lengths.yaml", { fields: { length: (length: number) => BigInt(length) } });
   * expect(rows[1]).toEqual({ length: 3n });
   * ```
   */
  <const Wanted extends Conversions<never>>(path: string, options: With<Wanted>): Table<RowWith<Wanted>>;
  /**
   * Reads a file of one case a line, in a format that `parseLine` defines.
   *
   * @example
   * ```text
   * # n, and twice n
   * 1 2
   * 4 8
   * ```
   *
   * ```ts
   * const parseLine = (line: string) => (line.startsWith("#") ? null : { numbers: line.split(" ").map(Number) });
   * expect(where.file("doubles.txt", { parseLine }).rows).toEqual([{ numbers: [1, 2] }, { numbers: [4, 8] }]);
   * ```
   */
  <Row extends object>(
    path: string,
    options: Omit<FileOptions<never, never>, "parseLine"> & { parseLine: (line: string) => Row | null },
  ): Table<RowOf<Row>>;
  /**
   * Reads the cases in a YAML, JSON, JSON Lines, CSV or TSV file. A relative path starts at the calling file.
   * `Row` states the type of a case, which nothing checks against the data.
   *
   * @example
   * ```ts
   * where.file<{ text: string; length: number }>("lengths.yaml").it(({ text, length }) => {
   *   expect(text).toHaveLength(length);
   * });
   * ```
   */
  <Row extends object = Record<string, unknown>>(
    path: string,
    options?: FileOptions<FieldsOf<Row>, FieldsOf<Row>>,
  ): Table<Row>;
}

interface WhereFolder {
  /**
   * Builds a table with a row for each set of files that share a name. `files` says how the name of each ends.
   *
   * @example
   * ```ts
   * // The folder has small/two.in with "1 + 1", and small/two.out with "2".
   * where.folder("sums", { recursive: true, files: { input: ".in", expected: ".out" } }).it(({ input, expected }) => {
   *   const terms = input.text().split("+").map(Number);
   *   expect(terms.reduce((sum, term) => sum + term)).toBe(Number(expected.text()));
   * });
   * ```
   */
  <Key extends string>(path: string, options: FileSetOptions<Key>): Table<FileSet<Key>>;
  /**
   * Builds a table with a row `{ name, path, text() }` for each entry of a folder, sorted by name.
   *
   * @example
   * ```ts
   * expect(where.folder("documents").rows.map(({ name }) => name)).toEqual(["empty"]);
   * ```
   */
  (path: string, options?: FolderOptions): Table<FolderEntry>;
}
