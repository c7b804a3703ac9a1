/** A call that reads files, as the text of a source file shows it. */
export interface PathReference {
  readonly call: "file" | "folder" | "doctest" | "golden";
  /** The path, or as much of its beginning as is literal. */
  readonly path: string;
  /** Whether the whole path is a literal. */
  readonly isWhole: boolean;
}

const TYPE_ARGUMENTS = String.raw`(?:<[^]{0,2000}?>\s*)??`;
const CALL = new RegExp(
  String.raw`(?:\bwhere\s*\.\s*(file|folder)|\b(doctest)|\b(?:toM|m)atchGoldenFile)\s*${TYPE_ARGUMENTS}\(`,
  "g",
);
const GAP = String.raw`(?:\s|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*`;
const LITERAL = new RegExp(String.raw`${GAP}(["'\`])((?:\\.|(?!\1|\$\{)[^\\\n])*)(\1${GAP}(?:[,)]|as\b))?`, "y");

/**
 * Finds the calls by pattern, as Jest finds imports: parsing every file of a project would take
 * longer than many test runs. A call in a comment counts too, which costs a needless run at worst.
 */
export function pathReferencesIn(code: string): PathReference[] {
  return Array.from(code.matchAll(CALL), ({ 0: text, 1: table, 2: doctest, index }) => {
    LITERAL.lastIndex = index + text.length;
    const [, , path = "", end] = LITERAL.exec(code) ?? [];
    const call = (table ?? doctest ?? "golden") as PathReference["call"];
    return { call, path: path.replace(/\\(.)/g, "$1"), isWhole: end !== undefined };
  });
}
