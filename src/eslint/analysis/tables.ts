import type * as ESTree from "estree";
import { assertionAt } from "./assertions";
import type { LintedFile } from "./linted-file";
import type { Meaning } from "./meaning";
import { fieldOf, isTrue, keyOf, parentOf, textOf, type Node } from "./syntax";

/** The cell `true` of each row that has this mark, in the file's tables and specs. */
export function rowsMarked(file: LintedFile, mark: "$only" | "$skip"): Node[] {
  if (!file.sourceCode.text.includes(mark)) return [];
  const specs = file.callsOf("Jest.expect").flatMap(({ node }) => {
    const assertion = assertionAt(file, node);
    return assertion?.matcher === "toFollowSpec" ? [assertion.args.slice(0, 1)] : [];
  });
  const takesRows = [
    ...file.callsOf("where", "ReadyMade.followSpec", "matchers.followSpec"),
    ...file.callsOf("OneLiner.to").filter(({ node }) => keyOf(node.callee) === "toFollowSpec"),
  ];
  const cells = [...specs, ...takesRows.map(({ node }) => node.arguments)].flatMap((args) => cellsIn(file, args, mark));
  return [...new Set([...cells, ...file.templateTables.flatMap((each) => cellsInTemplate(each, mark))])].filter(isTrue);
}

/** Each `skip: true` and its like that only some of a table's rows have, where nothing else in the file has that name. */
export function marksWithoutDollar(file: LintedFile): Node[] {
  return ["skip", "only", "failing"].flatMap((name) => {
    const mentions = file.sourceCode.text.match(new RegExp(`\\b${name}\\b`, "g"))?.length ?? 0;
    if (mentions === 0) return [];
    const cells = file.callsOf("where").flatMap(({ node }) => {
      const marked = cellsIn(file, node.arguments, name).filter(
        (cell) => isTrue(cell) && keyOf(parentOf(cell)) === name,
      );
      return marked.length < itemsOf(file, node.arguments[0]).length ? marked : [];
    });
    return cells.length === mentions ? cells.map((cell) => parentOf(cell) as Node) : [];
  });
}

function cellsIn(file: LintedFile, [first, second]: readonly Node[], column: string): Node[] {
  const items = itemsOf(file, first);
  const index = items.findIndex((item) => textOf(item) === column);
  if (index < 0) return items.flatMap((row) => fieldOf(row, column) ?? []);
  return itemsOf(file, second).flatMap((row) => (row?.type === "ArrayExpression" && row.elements[index]) || []);
}

/** The items of a list or the values of an object. What is not written out in this file is `undefined`. */
function itemsOf(file: LintedFile, collection: Node | undefined, seen: Node[] = []): (Node | undefined)[] {
  const node = file.valueOf(collection);
  const items = node?.type === "ArrayExpression" ? node.elements : node?.type === "ObjectExpression" && node.properties;
  if (!node || !items || seen.includes(node)) return [undefined];
  return items.flatMap((item) => {
    if (item?.type === "SpreadElement") return itemsOf(file, item.argument, [...seen, node]);
    return file.valueOf(item?.type === "Property" ? item.value : item);
  });
}

function headerOf({ quasis }: ESTree.TemplateLiteral): string[] {
  return (quasis[0]?.value.raw ?? "")
    .split("|")
    .map((name) => name.trim())
    .filter(Boolean);
}

function cellsInTemplate(template: ESTree.TemplateLiteral, column: string): Node[] {
  const header = headerOf(template);
  return template.expressions.filter((_, index) => header[index % header.length] === column);
}

/** The columns of the table that a call made, if the file shows all of them. */
export function columnsOf(file: LintedFile, source: Meaning["source"]): string[] | undefined {
  if (source?.type === "TaggedTemplateExpression") return headerOf(source.quasi);
  const [first, second] = source?.arguments ?? [];
  if (!source || !first || mayBeChanged(file, first)) return undefined;
  const columns = writtenColumns(file, file.calls.get(source)?.name, first, second);
  return columns.every((column) => column !== undefined) ? [...new Set(columns)] : undefined;
}

function writtenColumns(file: LintedFile, maker = "", first: Node, second?: Node): (string | undefined)[] {
  const keysOf = (node?: Node): (string | undefined)[] =>
    node?.type === "ObjectExpression" ? node.properties.map(keyOf) : [undefined];
  if (maker === "where.product" || maker === "where.pairwise") return keysOf(file.valueOf(first));
  if (maker === "where") return second ? itemsOf(file, first).map(textOf) : itemsOf(file, first).flatMap(keysOf);
  const options = maker === "where.file" ? file.valueOf(second) : undefined;
  const keys = keysOf(options);
  if (!keys.includes("fields") || keys.includes(undefined)) return [undefined];
  return ["fields", "optional"].flatMap((option) => {
    const names = file.valueOf(fieldOf(options, option));
    if (!names) return [];
    return names.type === "ArrayExpression" ? itemsOf(file, names).map(textOf) : keysOf(names);
  });
}

/** Whether a constant is used for more than making tables, as in `rows.push(...)`. */
function mayBeChanged(file: LintedFile, rows: Node): boolean {
  const reads = file.variableOf(rows)?.references.filter((each) => each.isRead()) ?? [];
  return reads.some(({ identifier }) => !file.calls.has(parentOf(identifier as Node) as Node));
}
