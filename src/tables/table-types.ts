import type { ArgumentsOf, Customization, GroupReference } from "../groups/types";
import type { Given } from "../values/handle";

/**
 * Fields that name or mark one row, in every form of table and in files. They are no part of its data.
 *
 * @remarks
 * - A near miss such as `$skp` is an error. `name`, `skip` and `$ref` are data.
 * - Under `table.describe` and `table.itBehavesLike`, a mark applies to every test of the row.
 * - In a file, `true` and `false` may have any letter case, and an empty cell is no mark.
 * - To mark the cases of a file that you cannot edit, use {@link mark}.
 *
 * @example
 * ```ts
 * where([
 *   { text: "0x10", number: 16, $name: "hexadecimal" },
 *   { text: "1_000", number: 1000, $failing: true },
 *   { text: "VII", number: 7, $skip: true },
 * ]).it("parses", ({ text, number }) => expect(Number(text)).toBe(number));
 * ```
 */
export interface Marks {
  /** The row's name, which its title shows. */
  $name?: string | number | undefined;
  /** Skips the row's tests. It wins over `$only` and `$failing`. */
  $skip?: boolean | undefined;
  /** Runs the row's tests and skips the file's others, as `test.only` does. */
  $only?: boolean | undefined;
  /** Each of the row's tests must fail, as with `test.failing`. */
  $failing?: boolean | undefined;
}

type KeysOf<Rows> = Exclude<Rows extends unknown ? keyof Rows : never, keyof Marks>;
type CellOf<Rows, Column> = Rows extends unknown ? (Column extends keyof Rows ? Rows[Column] : undefined) : never;

/** Inferring narrow literals also makes them readonly, and the code under test may not take that. */
export type Writable<Cell> = Cell extends readonly unknown[]
  ? number extends Cell["length"]
    ? Cell
    : { -readonly [Index in keyof Cell]: Writable<Cell[Index]> }
  : Cell extends Record<string, unknown>
    ? { -readonly [Key in keyof Cell]: Writable<Cell[Key]> }
    : Cell;

/** One type for many rows: each column has the types of all its cells. */
export type RowOf<Rows> = { [Column in KeysOf<Rows>]: Writable<CellOf<Rows, Column>> } & {};

type ValueOf<Cell> = Cell extends Given<infer Value> ? Value : Cell;

/** A row as a test gets it: with the values of its handles. */
export type RowValues<Row> = { [Column in keyof Row]: ValueOf<Row[Column]> } & {};

export interface TestEachRow<Row> {
  /**
   * Declares a test for each row. In the title, `:a` or `$a` gives the cell in column `a`, and `:#` the
   * row's number. The function gets the row, and may be async. `timeout` is in milliseconds.
   *
   * @example
   * ```ts
   * where([{ n: 3, square: 9 }]).it(":n squared is :square", ({ n, square }) => expect(n * n).toBe(square));
   * ```
   */
  (title: string, test: (row: RowValues<Row>) => unknown, timeout?: number): void;
  /**
   * Declares a test for each row, with the row's name or its cells as the title.
   *
   * @example
   * ```ts
   * where({ "a small number": { n: 3, square: 9 } }).it(({ n, square }) => expect(n * n).toBe(square));
   * ```
   */
  (test: (row: RowValues<Row>) => unknown, timeout?: number): void;
}

export interface DescribeEachRow<Row> {
  /**
   * Declares a `describe` for each row. In the title, `:a` or `$a` gives the cell in column `a`.
   *
   * @example
   * ```ts
   * where([{ text: "tea" }, { text: "jam" }]).describe(":text", ({ text }) => {
   *   it("is short", () => expect(text).toHaveLength(3));
   * });
   * ```
   */
  (title: string, body: (row: Row, allRows: readonly Row[]) => void): void;
  /**
   * Declares a `describe` for each row, with the row's name or its cells as the title.
   *
   * @example
   * ```ts
   * where({ tea: { price: 2 }, jam: { price: 4 } }).describe(({ price }) => {
   *   it("costs something", () => expect(price).toBeGreaterThan(0));
   * });
   * ```
   */
  (body: (row: Row, allRows: readonly Row[]) => void): void;
}

type TakesRow<Reference, Row> = ((...args: ArgumentsOf<Reference>) => void) extends (row: Row) => void
  ? unknown
  : never;

export type IncludeEachRow<Row> = <Reference extends GroupReference>(
  group: Reference & TakesRow<Reference, Row>,
  customization?: Customization,
) => void;

interface Modes<Call> {
  /** Does the same, and skips the file's other tests. A row with `$skip` stays skipped. */
  readonly only: Call;
  /** Does the same, with every row skipped. */
  readonly skip: Call;
}

type WithModes<Call> = Call & Modes<Call>;

interface Concurrently<Call> {
  /** Does the same, and runs the rows' tests at the same time, as `test.concurrent` does. It has `only` and `skip` too. */
  readonly concurrent: WithModes<Call>;
}

/** Rows of cases, which {@link where} builds. A table never changes, and can be used many times. */
export interface Table<Row> {
  /**
   * The data of each row, without its marks. The list and its rows are frozen.
   *
   * @example
   * ```ts
   * expect(where([{ n: 1, $name: "one" }]).rows).toEqual([{ n: 1 }]);
   * ```
   */
  readonly rows: readonly Row[];
  /**
   * Declares a test for each row: `it([title,] (row) => { ... }, [timeout])`. There are also `it.only`,
   * `it.skip` and `it.concurrent`. The function gets no `done`: return a promise.
   *
   * @remarks
   * **Placeholders in the title**
   *
   * - `:a` and `$a` give the cell in column `a`. Strings are unquoted.
   * - `:{first name}` does the same for any column name, or next to letters.
   * - `$a.b` gives a field of the cell.
   * - `:#` gives the row's number from 1, and `$#` from 0.
   * - All other text stays, such as `/users/:id` where there is no column `id`. So does whatever a cell holds.
   * - Line breaks are escaped, and a cell is cut at 80 characters.
   *
   * **Other titles**
   *
   * - A title with no placeholder gets ` (<row name>)` or, lacking a name, ` (<row number>)`.
   * - Without a title, a test is called by its row's name, or else `a: 3, b: "x"`.
   * - A title that its `describe` already has, in any letter case, gets ` #2`.
   *
   * Titles key Jest's snapshots, so these rules hold in every release.
   *
   * **Lazy values**
   *
   * - In a row's tests and hooks, each column is a lazy value, which overrides an outer one of that name.
   * - A cell may itself be a handle, or `lazy(() => ...)`. The test gets its value. A title shows the
   *   handle's name, or `lazy`.
   * - A cell that holds the handle of its own column's name means the outer value.
   *
   * @throws If the function takes `done`, or the timeout is no number.
   *
   * @example
   * ```ts
   * const first = given("first", () => "Ada");
   * const full = given("full", () => `${first()} King`);
   *
   * where([
   *   { first: "Bo", wanted: "Bo King" },
   *   { first, wanted: "Ada King" },
   *   { first: "Cy", wanted: lazy(() => `${first()} King`) },
   * ]).it("joins :first", ({ wanted }) => expect(full()).toBe(wanted));
   * ```
   */
  readonly it: WithModes<TestEachRow<Row>> & Concurrently<TestEachRow<Row>>;
  /**
   * Declares a `describe` for each row: `describe([title,] (row, allRows) => { ... })`. There are also
   * `describe.only` and `describe.skip`.
   *
   * @remarks
   * - Titles and lazy values follow the rules of `it`.
   * - A cell that is a handle stays one, since no test is running yet.
   * - If no row declares a test, there is a warning.
   *
   * @throws If the function is async.
   *
   * @example
   * ```ts
   * where([{ id: 1 }, { id: 2 }]).describe("product :id", ({ id }, all) => {
   *   it("has an id of its own", () => expect(all.filter((row) => row.id === id)).toHaveLength(1));
   * });
   * ```
   */
  readonly describe: WithModes<DescribeEachRow<Row>>;
  /**
   * Runs a shared group for each row, in a `describe` of its own. The group gets the row as its one
   * argument. A `customize` block may follow the group. There are also `.only` and `.skip`.
   *
   * @remarks
   * - The title is `behaves like a square (<row name>)` or, lacking a name, ends in `(a: 3, b: "x")`.
   * - Each column is a lazy value in the group. A cell that is a handle stays one in the argument.
   * - If no row declares a test, there is a warning.
   *
   * @throws If it is given other arguments for the group. Add them as columns, with `map`.
   *
   * @example
   * ```ts
   * const aSquare = sharedExamples("a square", ({ area }: { area: number }) => {
   *   it("has whole sides", () => expect(Math.sqrt(area) % 1).toBe(0));
   * });
   *
   * where([{ area: 4 }, { area: 9 }]).itBehavesLike(aSquare);
   * ```
   */
  readonly itBehavesLike: WithModes<IncludeEachRow<Row>>;
  /**
   * A new table of the rows that a type guard accepts, with the narrower type.
   *
   * @example
   * ```ts
   * const table = where<{ n: number | string }>([{ n: 1 }, { n: "two" }]);
   * const numbers = table.filter((row): row is { n: number } => typeof row.n === "number");
   * expect(numbers.rows[0]?.n.toFixed(1)).toBe("1.0");
   * ```
   */
  filter<Kept extends Row>(keep: (row: Row, index: number) => row is Kept): Table<Kept>;
  /**
   * A new table of the rows that `keep` accepts. Each keeps its number, name, marks and line.
   *
   * @throws If no row is left, or `keep` is async.
   *
   * @example
   * ```ts
   * expect(where.product({ n: [1, 2, 3] }).filter(({ n }) => n > 2).rows).toEqual([{ n: 3 }]);
   * ```
   */
  filter(keep: (row: Row, index: number) => unknown): Table<Row>;
  /**
   * A new table with other data for each row. Each keeps its number, name, marks and line. The new data may
   * hold marks.
   *
   * @throws If `change` gives no object, or is async.
   *
   * @example
   * ```ts
   * expect(where([{ n: 2 }]).map(({ n }) => ({ n, twice: 2 * n })).rows).toEqual([{ n: 2, twice: 4 }]);
   * ```
   */
  map<const Mapped extends object>(change: (row: Row, index: number) => Mapped): Table<RowOf<Mapped>>;
  /**
   * A new table in which each row has the name that `nameOf` gives.
   *
   * @throws If a name is blank, or `nameOf` is async.
   *
   * @example
   * ```ts
   * where([{ user: { name: "Ada", age: 36 } }])
   *   .named(({ user }) => user.name)
   *   .it("is an adult", ({ user }) => expect(user.age).toBeGreaterThan(17));
   * ```
   */
  named(nameOf: (row: Row, index: number) => string): Table<Row>;
  /**
   * The table in Markdown, with every cell escaped. Names go in a first column, `case`. A last one, `mark`,
   * shows which rows are skipped or failing. A golden file keeps such a page current.
   *
   * @example
   * ```ts
   * expect(where({ one: { n: 1 } }).toMarkdown()).toBe("| case | n |\n| --- | --- |\n| one | 1 |\n");
   * ```
   */
  toMarkdown(): string;
  /**
   * The table in HTML, with the same columns as `toMarkdown` and every cell escaped.
   *
   * @example
   * ```ts
   * expect(where([{ text: "a < b" }]).toHtml()).toContain("<td>a &lt; b</td>");
   * ```
   */
  toHtml(): string;
}
