/**
 * Sorts each section of a list of dependencies. A comment moves with the line below it.
 *
 * @example
 * sortDependencies("b\na\n"); // => "a\nb\n"
 */
export function sortDependencies(list: string): string {
  const nameOf = (entry: string) => entry.replace(/^#.*\n/gm, "");
  return list.replace(/(^.+\n)+/gm, (section) => {
    const entries = section.match(/(^#.*\n)*^.+\n/gm) ?? [];
    return entries.sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en")).join("");
  });
}
