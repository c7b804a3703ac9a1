import { print } from "./print";

/** What tells the names of a series apart: digits, or a single letter that is a word of its own. */
const SERIAL = /\d+|\p{Lu}(?!\p{L})|(?<=[\s_-])\p{L}$|^\p{Ll}(?=[\p{Lu}\s_-])/gu;

/** The candidate that `name` most likely misspells, if any is within `tolerance` edits. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  tolerance = Math.min(name.length - 1, Math.max(2, name.length / 3)),
): string | undefined {
  let best: string | undefined;
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (best === undefined ? distance <= tolerance : distance < tolerance) [best, tolerance] = [candidate, distance];
  }
  return best;
}

/** ` Did you mean "x"?`, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>, tolerance?: number): string {
  const found = nearest(name, candidates, tolerance);
  return found === undefined ? "" : ` Did you mean ${print(found)}?`;
}

/**
 * Whether two different names are so alike that one is probably a slip for the other. This is stricter than
 * `nearest`, which only advises on an error. Names in a series are left alone: `arg1` and `arg2`, `userA` and `userB`.
 */
export function isLikelyTypo(one: string, other: string): boolean {
  const [first, second] = [one, other].map((name) => name.replace(/[\s_-]/g, "").toLowerCase()) as [string, string];
  if (first === second) return one !== other && first.length > 1 && !one.startsWith("_") && !other.startsWith("_");
  const isSeries = one.replace(SERIAL, "") === other.replace(SERIAL, "");
  if (isSeries || Math.max(first.length, second.length) < 4 || Math.abs(first.length - second.length) > 1) return false;
  return editDistance(first, second) === 1;
}

/** Counts insertions, deletions, replacements and swaps of neighbours. `leven` and its like count that commonest typo as two. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] ?? Infinity) + 1,
        (current[column - 1] ?? Infinity) + 1,
        (previous[column - 1] ?? Infinity) + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? (twoBack[column - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length] ?? 0;
}
