import { placeOf } from "../../base/errors/frames";
import { groupsOf, showName, type Row } from "../rows";

/** `Row 3 (file:line) group > name`. It may parse a file, so only a failure asks. */
export function headingOf(row: Row): string {
  const names = [...groupsOf(row), row].flatMap(({ name }) => (name === undefined ? [] : showName(name)));
  return `Row ${row.number} (${placeOf(row.source.locate(row.number))}) ${names.join(" > ")}`.trimEnd();
}
