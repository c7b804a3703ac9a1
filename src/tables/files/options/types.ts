interface Converted {
  string: string;
  number: number;
  boolean: boolean;
  json: unknown;
}

export type NamedConversion = keyof Converted;

/** Each field's conversion: one by name, or a function of the cell. */
export type Conversions<Cell = string> = Readonly<Record<string, NamedConversion | ((cell: Cell) => unknown)>>;

export type Fields<Cell = never> = readonly string[] | Conversions<Cell>;

export type FormatName = "yaml" | "yml" | "json" | "jsonc" | "jsonl" | "ndjson" | "csv" | "tsv";

/** The options of `where.file`. */
export interface FileOptions<Wanted = Fields, Optional = Fields> {
  /**
   * The fields that every case must have: a list of names, or an object with a conversion for each.
   * Other keys are left out. Give it, so that a misspelt key is an error at its line.
   *
   * @remarks
   * - `"string"` gives the text. In YAML and JSON a number is an error, since `007` would have lost its zeros.
   * - `"number"` gives a number. A unit, a thousands separator and more digits than a number keeps are errors.
   * - `"boolean"` reads `true` or `false`, in any letter case.
   * - `"json"` reads a CSV cell as JSON. In YAML and JSON it gives the value as it is.
   * - A function gets a CSV cell's text, or the parsed value in YAML and JSON, and gives the field's value.
   *   A throw, `NaN` and an invalid date are errors at the cell's line.
   *
   * An empty CSV cell is `""` as text, and otherwise `undefined`. A `null` stays `null`, unless a function
   * converts it. List a field that may be empty under `optional`, so that its type says so.
   *
   * A case that is a list has one item for each of these fields, in their order.
   */
  fields?: Wanted;
  /**
   * The fields that only some cases have, given like `fields`. Their types include `undefined`.
   * An empty CSV cell counts as absent. A key that seems to misspell one of them is an error.
   */
  optional?: Optional;
  /**
   * The key, or the keys, under which a group holds its cases, as in public conformance suites.
   * A node that has such a key is a group, and its cases inherit its other fields. Not for CSV or TSV.
   *
   * @example
   * ```json
   * [{ "description": "at most 2", "max": 2, "tests": [{ "description": "1 fits", "n": 1 }] }]
   * ```
   *
   * ```ts
   * where.file<{ max: number; n: number }>("suite.json", { rows: "tests", name: "description" }).it(({ max, n }) => {
   *   expect(n).toBeLessThanOrEqual(max);
   * });
   * ```
   */
  rows?: string | readonly string[];
  /** The field that names a group or a case. A group without a name adds no `describe`. */
  name?: string;
  /**
   * Leaves out an entry that is no case, or a whole group: a comment, a `$schema` key, a row of totals.
   * `key` is the entry's name, or its index from 0.
   *
   * @example
   * ```json
   * ["Small numbers come first.", { "n": 1 }]
   * ```
   *
   * ```ts
   * const { rows } = where.file("remarks.json", { ignore: (entry) => typeof entry === "string" });
   * expect(rows).toEqual([{ n: 1 }]);
   * ```
   */
  ignore?(entry: unknown, key: string | number): boolean;
  /** The format of the file. By default, its extension tells. */
  format?: FormatName;
  /**
   * Reads any format of one case a line. It gets every line, and gives an object of fields, or `null`
   * to skip the line. `undefined` is an error. With `fields`, it may give a list of their values.
   * It cannot be combined with `format`, `quotes` or `bigints`.
   */
  parseLine?: (line: string) => object | null;
  /** With `false`, a number that has too many digits is rounded, as by `JSON.parse`. The default is `true`. */
  bigints?: boolean;
  /**
   * For CSV and TSV only. With `false`, a quote is plain text. With `true`, a quoted cell may hold lines
   * that look like rows.
   *
   * @remarks
   * By default quotes enclose a cell. In TSV, a quote that joins lines which would each be a full row is
   * then an error, or a notice on the console if `pinCases` may have written the file.
   */
  quotes?: boolean;
  /**
   * The code page, by a name that `TextDecoder` knows, such as `"shift_jis"`. A byte-order mark wins over it.
   *
   * @remarks
   * No file says which code page it has. By default, text that is not UTF-8 or UTF-16 is read as
   * Windows-1252, and is an error where it does not look like that. A similar code page, such as the
   * Central European one, can slip through, so name it.
   */
  encoding?: string;
}

export type RowWith<Wanted> = {
  -readonly [Field in keyof Wanted]: Wanted[Field] extends NamedConversion
    ? Converted[Wanted[Field]]
    : Wanted[Field] extends (cell: never) => infer Value
      ? Value
      : never;
} & {};

export type CellsWith<Wanted> = Wanted extends readonly string[] ? Record<Wanted[number], unknown> : RowWith<Wanted>;

type Merged<Row> = { [Field in keyof Row]: Row[Field] } & {};

/** `Row`, and `Extra` as optional fields. One that is in both has the types of both. */
export type WithOptional<Row, Extra> = Merged<
  Omit<Row, keyof Extra> & {
    [Field in keyof Extra]?: (Extra[Field] & (Field extends keyof Row ? Row[Field] : unknown)) | undefined;
  }
>;

/** A file in a row of `where.folder`. */
export interface FolderFile {
  /** The absolute path. */
  path: string;
  /** Reads the file, without its byte-order mark and with its line breaks as they are. */
  text: () => string;
}

/** A row of `where.folder`: one file or subfolder. */
export interface FolderEntry extends FolderFile {
  /** A file's name without its last extension, or a folder's whole name. */
  name: string;
}

/** The files of a folder that share a name, each under its key in the option `files`. */
export type FileSet<Key extends PropertyKey> = Merged<{ name: string } & Record<Key, FolderFile>>;

/** The options of `where.folder`. */
export interface FolderOptions {
  /** Makes each subfolder a group, with rows for its files. By default, a subfolder is one row. */
  recursive?: boolean;
  /** The code page that `text()` reads, by a name that `TextDecoder` knows. */
  encoding?: string;
}

/** The options of `where.folder` for rows that are sets of files. */
export interface FileSetOptions<Key extends string> extends FolderOptions {
  /**
   * For each column, how the names of its files end. A row is then a set of files that share a name:
   * `{ name }`, and a {@link FolderFile} under each of these keys.
   *
   * @remarks
   * - A file that lacks its partner is an error. One with another ending is left out.
   * - Where each case is a folder, give whole names, such as `{ input: "input.txt" }`, and pass `recursive`.
   *   The row then takes the folder's name.
   * - A pattern, a repeated ending and the key `name` are errors.
   */
  files: Readonly<Record<Key, string>>;
}
