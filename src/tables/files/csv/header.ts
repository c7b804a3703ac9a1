import { print } from "../../../base/text/print";
import { nearest } from "../../../base/text/suggest";
import { quoteAll } from "../../../base/text/words";
import type { ReadOptions } from "../options/read-options";
import { isBlank, type Dialect, type Sheet, type SheetRow } from "./sheet";

export interface Header extends SheetRow {
  readonly dialect: Dialect;
  /** The rows above it, which are taken for titles. */
  readonly above: readonly SheetRow[];
}

/** The first rows of a file, as one delimiter splits them. */
interface Split {
  readonly dialect: Dialect;
  readonly lines: readonly SheetRow[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE = { rows: 30, bytes: 65_536 };

/** A header's name as it is compared with a field's. */
export function normalizeName(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

/** Finds the delimiter and the row of names, if the file has any row. `usual` is the extension's delimiter. */
export function findHeader(sheet: Sheet, usual: string, options: ReadOptions): Header | undefined {
  const { text } = sheet.file;
  const [hint = "", stated] = /^"?sep=([^\r\n"\x80-\xff])"?[,;\t ]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const blankRows = /^[\s,;]*[\r\n]/.exec(text.slice(hint.length))?.[0] ?? "";
  const start = hint.length + blankRows.length;
  const sample = text.slice(start, start + SAMPLE.bytes);
  const delimiters = stated
    ? [stated]
    : [usual, ...DELIMITERS.filter((each) => each !== usual && sample.includes(each))];

  const splits = delimiters.map((delimiter): Split => {
    const dialect = { delimiter, isPadded: isPadded(sample, delimiter) };
    const lines = sheet.lines(start, dialect, { to: SAMPLE.rows });
    return { dialect, lines: lines.filter(({ cells }) => !cells.every(isBlank)) };
  });
  const filled = splits.filter(({ lines }) => lines.length > 0);
  if (filled.length > 0)
    return options.fields ? headerWith(options.fields, options, filled, sheet) : firstRowOf(filled, sheet);
  // Either a quote is left open, which this reports, or there is no row.
  sheet.records(start, (splits[0] as Split).dialect);
  return undefined;
}

/** Whether a space, or a quote, follows every delimiter, as in `a, b` and in columns that someone lined up. */
function isPadded(sample: string, delimiter: string): boolean {
  const [, ...rest] = sample.replace(/"[^"]*("|$)/g, '"').split(delimiter);
  return rest[0]?.startsWith(" ") === true && rest.every((text) => /^([ "\r\n]|$)/.test(text));
}

function headerWith(fields: readonly string[], { wanted }: ReadOptions, splits: Split[], sheet: Sheet): Header {
  const candidates = splits.flatMap(({ dialect, lines }) =>
    lines.map((line, index) => {
      const names = new Set(line.cells.map(normalizeName));
      return {
        ...line,
        dialect,
        above: lines.slice(0, index),
        missing: fields.filter((field) => !names.has(normalizeName(field))),
      };
    }),
  );
  const width = ({ cells }: SheetRow): number => cells.filter((cell) => !isBlank(cell)).length;
  const best = candidates.sort(
    (a, b) => a.missing.length - b.missing.length || a.start - b.start || width(b) - width(a),
  )[0] as (typeof candidates)[0];
  const [field] = best.missing;
  // Where every field is optional, one of them is enough.
  if (field === undefined || (wanted.get(field)?.isOptional && best.missing.length < fields.length)) return best;
  const names = best.cells.map((cell) => cell.trim()).filter(Boolean);
  const others = names.filter((name) => !fields.some((each) => normalizeName(each) === normalizeName(name)));
  const typo = nearest(field, others);
  const advice = typo === undefined ? `It has ${quoteAll(names.slice(0, 20))}.` : `Is ${print(typo)} meant to be it?`;
  throw sheet.file.errorAt(best.start, `The header lacks the column ${print(field)}. ${advice}`);
}

function firstRowOf(splits: Split[], sheet: Sheet): Header {
  const headerOf = ({ dialect, lines }: Split): Header => ({ ...(lines[0] as SheetRow), dialect, above: [] });
  const usual = splits[0] as Split;
  const splitting = splits.filter((split) => headerOf(split).cells.length > 1);
  const even = splitting.filter(({ lines }) => isEven(lines));
  const [chosen = usual, rival] = even.length > 0 ? even : splitting.slice(0, 1);
  const errorFor = (problem: string): Error => sheet.file.errorAt(headerOf(chosen).start, problem);

  // A tab is hardly ever part of a name.
  const tabbed = even.find(({ dialect }) => dialect.delimiter === "\t");
  if (tabbed) return headerOf(tabbed);
  if (rival) {
    const [one, other] = [chosen, rival].map(({ dialect }) => dialect.delimiter) as [string, string];
    throw errorFor(
      `Both ${print(one)} and ${print(other)} may separate the columns. Pass \`fields\`, or add a first line such as sep=${other}`,
    );
  }
  const below = splitting.length === 0 && splits.find(({ lines }) => isEven(lines.slice(1)));
  if (!below) return headerOf(chosen);
  throw errorFor(
    `This row has one cell, but ${print(below.dialect.delimiter)} splits those below it, so it may be a title. ` +
      "Pass `fields`, so that the header can be found.",
  );
}

/** Whether the rows have several columns, and all the same number. */
function isEven(lines: readonly SheetRow[]): boolean {
  const width = lines[0]?.cells.length ?? 0;
  return width > 1 && lines.every(({ cells }) => cells.length === width);
}
