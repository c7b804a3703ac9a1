import { hasOwn } from "../../base/objects/built-ins";
import { isList } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import { isLikelyTypo } from "../../base/text/suggest";
import { warn } from "../../failures/warnings";
import { MARKS } from "../marks";
import type { Row } from "../row";

/** With more keys than this that only some rows have, the keys are data, and alike by chance. */
const MAX_PARTIAL_KEYS = 100;

/** Warns of a key that nearly matches one which other rows have and its own row lacks, such as `eror` for `error`. */
export function warnOfMisspeltKeys(rows: readonly Row[]): void {
  const partial = partialKeysOf(rows);
  if (partial.length > MAX_PARTIAL_KEYS) return;
  for (const [index, [meant, uses]] of partial.entries()) {
    for (const [key, ownUses] of partial.slice(index + 1)) {
      // A slip is rare beside the key that it stands for.
      if ((ownUses > 1 && ownUses * 4 > uses) || !isLikelyTypo(key, meant)) continue;
      const [row, model] = [key, meant].map((name) => rows.find(({ cells }) => hasOwn(cells, name))) as [Row, Row];
      const areTwoColumns = rows.some(({ cells }) => hasOwn(cells, key) && hasOwn(cells, meant));
      // As in `{ user: ann }` and `{ users: [ann, bo] }`.
      if (areTwoColumns || isList(row.cells[key]) !== isList(model.cells[meant])) continue;
      warn({
        at: row.source.locate(row.number),
        problem: `Row ${row.number} has the key ${print(key)} but not ${print(meant)}, which row ${model.number} has. A test that reads one of them misses the other.`,
        cure: "Correct the spelling. If both keys are meant, give one row both.",
      });
    }
  }
}

/** The keys that only some rows have, each with the number of those rows, commonest first. */
function partialKeysOf(rows: readonly Row[]): [key: string, uses: number][] {
  const uses = new Map<string, number>();
  for (const { cells } of rows) for (const key in cells) uses.set(key, (uses.get(key) ?? 0) + 1);
  return [...uses].filter(([key, count]) => count < rows.length && !MARKS.includes(key)).sort((a, b) => b[1] - a[1]);
}
