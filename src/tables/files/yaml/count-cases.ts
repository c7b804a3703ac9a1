import type { ReadOptions } from "../options/read-options";

/** The entries of one list or mapping that holds cases. */
interface Level {
  readonly indent: number;
  readonly isList: boolean;
}

/** A line's indentation, its dash, and its key if the value starts on the next line. */
const LINE = /^( *)(?=[^\s#%[\]{}])(-(?: +|$))?(?:["']?([^\r\n:"']+)["']?: *(?:#.*)?$)?/gm;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?!\S)/gm;

/**
 * How many cases a YAML text in block style has at least, going by the starts of its lines. Parsing
 * a million would take many seconds.
 */
export function minCasesIn(text: string, { groupKeys, wanted }: ReadOptions): number {
  const documents = text.match(/^---\s+[^\s#.-]/gm)?.length ?? 0;
  const isNamed = !groupKeys && !/[\r\n]---(?!\S)/.test(text.replace(/^[#%].*/gm, "").trimStart());
  const levels: Level[] = [];
  let cases = 0;
  let holderIndent: number | undefined;

  for (const [, { length: indent } = "", dash, key] of text.replace(DOCUMENT_MARKER, "#").matchAll(LINE)) {
    const isList = dash !== undefined;
    if (holderIndent !== undefined && (isList ? indent >= holderIndent : groupKeys && indent > holderIndent)) {
      // The entry that holds these is a group.
      if (levels.length > 0) cases--;
      levels.push({ indent, isList });
    }
    for (let top; (top = levels.at(-1)) && (top.indent > indent || (top.indent === indent && top.isList && !isList));)
      levels.pop();
    if (levels.length === 0 && indent === 0 && (isNamed || (isList && (groupKeys || documents === 0))))
      levels.push({ indent, isList });
    if (levels.at(-1)?.indent === indent) cases++;
    const column = indent + (dash?.length ?? 0);
    const holdsCases = key !== undefined && (groupKeys?.includes(key) ?? (isNamed && column === 0 && !wanted.has(key)));
    holderIndent = holdsCases ? column : undefined;
  }
  return Math.max(cases, documents);
}
