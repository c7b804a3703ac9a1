import { print } from "../../../base/text/print";
import { nearest } from "../../../base/text/suggest";
import { quoteAll } from "../../../base/text/words";
import type { Settings } from "../options/settings";
import { isBlank, type Dialect, type Line, type Sheet } from "../read/sheet";

export interface Header extends Line {
  readonly dialect: Dialect;
}

/** The first rows of a file, as one delimiter splits them. */
interface Reading {
  readonly dialect: Dialect;
  readonly lines: readonly Line[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const SAMPLE = { rows: 30, bytes: 65_536 };

/** A header's name as it is compared with a field's. */
export function loosely(name: string): string {
  return name.normalize().trim().replace(/\s+/g, " ").toLowerCase();
}

/** Finds the delimiter and the row of names, if the file has any row. `usual` is the extension's delimiter. */
export function findHeader(sheet: Sheet, usual: string, settings: Settings): Header | undefined {
  const { text } = sheet.file;
  const [hint = "", stated] = /^"?sep=([^\r\n"\x80-\xff])"?[,;\t ]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const blankRows = /^[\s,;]*[\r\n]/.exec(text.slice(hint.length))?.[0] ?? "";
  const start = hint.length + blankRows.length;
  const sample = text.slice(start, start + SAMPLE.bytes);
  const delimiters = stated
    ? [stated]
    : [usual, ...DELIMITERS.filter((each) => each !== usual && sample.includes(each))];

  const readings = delimiters.map((delimiter): Reading => {
    const dialect = { delimiter, isPadded: isPadded(sample, delimiter) };
    const lines = sheet.lines(start, dialect, { to: SAMPLE.rows });
    return { dialect, lines: lines.filter(({ cells }) => !cells.every(isBlank)) };
  });
  const filled = readings.filter(({ lines }) => lines.length > 0);
  if (filled.length > 0)
    return settings.fields ? headerWith(settings.fields, settings, filled, sheet) : firstRowOf(filled, sheet);
  // Either a quote is left open, which this reports, or there is no row.
  sheet.records(start, (readings[0] as Reading).dialect);
  return undefined;
}

/** Whether a space, or a quote, follows every delimiter, as in `a, b` and in columns that someone lined up. */
function isPadded(sample: string, delimiter: string): boolean {
  const [, ...rest] = sample.replace(/"[^"]*("|$)/g, '"').split(delimiter);
  return rest[0]?.startsWith(" ") === true && rest.every((text) => /^([ "\r\n]|$)/.test(text));
}

function headerWith(fields: readonly string[], { wanted }: Settings, readings: Reading[], sheet: Sheet): Header {
  const candidates = readings.flatMap(({ dialect, lines }) =>
    lines.map((line) => {
      const names = new Set(line.cells.map(loosely));
      return { ...line, dialect, missing: fields.filter((field) => !names.has(loosely(field))) };
    }),
  );
  const width = ({ cells }: Line): number => cells.filter((cell) => !isBlank(cell)).length;
  const best = candidates.sort(
    (a, b) => a.missing.length - b.missing.length || a.start - b.start || width(b) - width(a),
  )[0] as (typeof candidates)[0];
  const [field] = best.missing;
  // Where every field is optional, one of them is enough.
  if (field === undefined || (wanted.get(field)?.isOptional && best.missing.length < fields.length)) return best;
  const names = best.cells.map((cell) => cell.trim()).filter(Boolean);
  const typo = nearest(
    field,
    names.filter((name) => !fields.some((each) => loosely(each) === loosely(name))),
  );
  const advice = typo === undefined ? `It has ${quoteAll(names.slice(0, 20))}.` : `Is ${print(typo)} meant to be it?`;
  throw sheet.file.errorAt(best.start, `The header lacks the column ${print(field)}. ${advice}`);
}

function firstRowOf(readings: Reading[], sheet: Sheet): Header {
  const headerOf = ({ dialect, lines }: Reading): Header => ({ ...(lines[0] as Line), dialect });
  const usual = readings[0] as Reading;
  const splitting = readings.filter((reading) => headerOf(reading).cells.length > 1);
  const even = splitting.filter(({ lines }) => isEven(lines));
  const [chosen = usual, rival] = even.length > 0 ? even : splitting.slice(0, 1);
  const refusal = (problem: string): Error => sheet.file.errorAt(headerOf(chosen).start, problem);

  // A tab is hardly ever part of a name.
  const tabbed = even.find(({ dialect }) => dialect.delimiter === "\t");
  if (tabbed) return headerOf(tabbed);
  if (rival) {
    const [one, other] = [chosen, rival].map(({ dialect }) => dialect.delimiter) as [string, string];
    throw refusal(
      `Both ${print(one)} and ${print(other)} may separate the columns. Pass \`fields\`, or add a first line such as sep=${other}`,
    );
  }
  const below = splitting.length === 0 && readings.find(({ lines }) => isEven(lines.slice(1)));
  if (!below) return headerOf(chosen);
  throw refusal(
    `This row has one cell, but ${print(below.dialect.delimiter)} splits those below it, so it may be a title. ` +
      "Pass `fields`, so that the header can be found.",
  );
}

/** Whether the rows have several columns, and all the same number. */
function isEven(lines: readonly Line[]): boolean {
  const width = lines[0]?.cells.length ?? 0;
  return width > 1 && lines.every(({ cells }) => cells.length === width);
}
