import { print } from "./print";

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
