interface Converted {
  string: string;
  number: number;
  boolean: boolean;
  json: unknown;
}

export type NamedConversion = keyof Converted;

/** Each field's conversion: one by name, or a function of the cell. */
export type Conversions<Cell = string> = Readonly<Record<string, NamedConversion | ((cell: Cell) => unknown)>>;

export type Fields = readonly string[] | Conversions<never>;

export interface FileOptions<Wanted = Fields> {
  /** The fields that every case has: their names, or a conversion for each. Others are left out. */
  fields?: Wanted;
  /** The key, or keys, under which a group holds its cases. They inherit its other fields. */
  rows?: string | readonly string[];
  /** The field that names a group or a case. */
  name?: string;
}

export type RowWith<Wanted> = {
  -readonly [Field in keyof Wanted]: Wanted[Field] extends NamedConversion
    ? Converted[Wanted[Field]]
    : Wanted[Field] extends (cell: never) => infer Value
      ? Value
      : never;
} & {};
