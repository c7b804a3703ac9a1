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

export interface FileOptions<Wanted = Fields, Optional = Fields> {
  /** The fields that every case has: their names, or a conversion for each. Others are left out. */
  fields?: Wanted;
  /** The fields that only some cases have, given like `fields`. An empty CSV cell counts as absent. */
  optional?: Optional;
  /** The key, or keys, under which a group holds its cases. They inherit its other fields. */
  rows?: string | readonly string[];
  /** The field that names a group or a case. */
  name?: string;
  /** Leaves out an entry that is no case, or a whole group. `key` is its name, or its index from 0. */
  ignore?(entry: unknown, key: string | number): boolean;
  /** The format, where the extension does not tell it. */
  format?: FormatName;
  /** Reads a format of one case a line. It gets every line, and gives `null` for one to skip. */
  parseLine?: (line: string) => object | null;
  /** With `false`, a number that has too many digits is rounded, as by `JSON.parse`. */
  bigints?: boolean;
  /** With `false`, a quote in CSV or TSV is text. With `true`, it may hold lines that look like rows. */
  quotes?: boolean;
  /** The code page, by a name that `TextDecoder` knows, such as `"shift_jis"`. */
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

export interface FolderFile {
  /** The absolute path. */
  path: string;
  /** Reads the file, without its byte-order mark and with its line breaks as they are. */
  text: () => string;
}

export interface FolderEntry extends FolderFile {
  /** A file's name without its last extension, or a folder's whole name. */
  name: string;
}

/** The files of a folder that share a name, each under its key in the option `files`. */
export type FileSet<Key extends PropertyKey> = Merged<{ name: string } & Record<Key, FolderFile>>;

export interface FolderOptions {
  /** Makes each subfolder a group, with rows for its files. */
  recursive?: boolean;
  /** The code page that `text()` reads, by a name that `TextDecoder` knows. */
  encoding?: string;
}
