import type { ArgumentsOf, Customization, GroupReference } from "../groups/types";
import type { Given } from "../values/handle";

/** Fields that name or mark a row, and are no part of its data. */
export interface Marks {
  $name?: string | number | undefined;
  $skip?: boolean | undefined;
  $only?: boolean | undefined;
  /** The row's tests are expected to fail, as with `test.failing`. */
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
  (title: string, test: (row: RowValues<Row>) => unknown, timeout?: number): void;
  (test: (row: RowValues<Row>) => unknown, timeout?: number): void;
}

export interface DescribeEachRow<Row> {
  (title: string, body: (row: Row, allRows: readonly Row[]) => void): void;
  (body: (row: Row, allRows: readonly Row[]) => void): void;
}

type TakesRow<Reference, Row> = ((...args: ArgumentsOf<Reference>) => void) extends (row: Row) => void
  ? unknown
  : never;

export type IncludeEachRow<Row> = <Reference extends GroupReference>(
  group: Reference & TakesRow<Reference, Row>,
  customization?: Customization,
) => void;

type WithModes<Call> = Call & { readonly only: Call; readonly skip: Call };

/** Rows of cases. A table never changes, and can be used many times. */
export interface Table<Row> {
  /** The data alone, without marks. */
  readonly rows: readonly Row[];
  /** Declares a test for each row. In the title, `:a` or `$a` gives the cell in column `a`. */
  readonly it: WithModes<TestEachRow<Row>> & { readonly concurrent: WithModes<TestEachRow<Row>> };
  /** Declares a `describe` for each row. */
  readonly describe: WithModes<DescribeEachRow<Row>>;
  /** Runs a shared group for each row, with the row as its one argument. */
  readonly itBehavesLike: WithModes<IncludeEachRow<Row>>;
  /** The rows that `keep` accepts. They keep their numbers; none left is an error. */
  filter<Kept extends Row>(keep: (row: Row, index: number) => row is Kept): Table<Kept>;
  filter(keep: (row: Row, index: number) => unknown): Table<Row>;
  /** Other data for each row, which keeps its name, marks and line. The result may hold marks. */
  map<const Mapped extends object>(change: (row: Row, index: number) => Mapped): Table<RowOf<Mapped>>;
  /** Gives each row a name. */
  named(nameOf: (row: Row, index: number) => string): Table<Row>;
  toMarkdown(): string;
  toHtml(): string;
}
