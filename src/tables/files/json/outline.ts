import { load } from "../../../base/modules/load";
import { print } from "../../../base/text/print";
import { inWords } from "../../../base/text/words";
import { duplicateKeyMessage, type DuplicateKey, type Keys, type Outline } from "../tree/tree";

export type ErrorAt = (offset: number, problem: string) => Error;

interface Listeners {
  onNumber?: (written: string, pathOf: () => Keys) => void;
  /** Without it, a duplicate key is an error. */
  onDuplicate?: ((duplicate: DuplicateKey) => void) | undefined;
}

type Open = Omit<Outline, "end"> & { end: number; members: Map<string | number, Outline> };

/** Parses JSON slowly, to find where each value is written. Throws at the first syntax error. */
export function outlineOfJson(text: string, errorAt: ErrorAt, { onNumber, onDuplicate }: Listeners = {}): Outline {
  const { visit, printParseErrorCode } = load("jsonc-parser");
  const top: Open = { offset: 0, start: 0, end: 0, members: new Map() };
  const open = [top];
  let key: { name: string; offset: number } | undefined;

  const add = (offset: number, end: number, members?: Open["members"]): Outline => {
    const [parent, start] = [open.at(-1) as Open, key?.offset ?? offset];
    const node = { offset: start, start, end, members };
    parent.members.set(key?.name ?? parent.members.size, node);
    key = undefined;
    return node;
  };
  const begin = (offset: number): void => void open.push(add(offset, offset, new Map()) as Open);
  const end = (offset: number): void => void ((open.pop() as Open).end = offset + 1);

  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty(name, offset, _length, _line, _column, pathOf) {
      if (open.at(-1)?.members.has(name)) {
        const error = (): Error => errorAt(offset, duplicateKeyMessage(print(name)));
        if (!onDuplicate) throw error();
        onDuplicate({ holder: pathOf(), error });
      }
      key = { name, offset };
    },
    onLiteralValue(value, offset, length, _line, _column, pathOf) {
      add(offset, offset + length);
      if (typeof value === "number") onNumber?.(text.slice(offset, offset + length), pathOf);
    },
    onError(code, offset, length) {
      const fault = printParseErrorCode(code);
      const found = length === 0 ? "the end" : print(text.slice(offset, offset + length), 30);
      const before = text.slice(0, offset).trimEnd();
      const isAfterLastComma = before.endsWith(",") && /^"[\]}]/.test(found);
      const problem = `This is not valid JSON: ${inWords(fault)} at ${found}.${adviceOn(fault, isAfterLastComma)}`;
      throw errorAt(isAfterLastComma ? before.length - 1 : Math.min(offset, text.trimEnd().length), problem);
    },
  };
  visit(text, visitor, { disallowComments: true });
  return top.members.get(0) ?? top;
}

function adviceOn(fault: string, isAfterLastComma: boolean): string {
  if (isAfterLastComma) return " Remove the comma before it.";
  if (fault === "InvalidCommentToken")
    return ' JSON has no comments; YAML does. To allow them, pass { format: "jsonc" }.';
  return fault === "EndOfFileExpected" ? " Put several cases in a list, or each on its own line of a .jsonl file." : "";
}

/** Plain JSON in which everything keeps its offset: comments and trailing commas become spaces. */
export function withoutComments(text: string): string {
  const scanner = load("jsonc-parser").createScanner(text);
  const pieces: string[] = [];
  let [previous, lastComma] = ["", -1];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    if (/^\/[/*]/.test(token)) {
      if (token.startsWith("/*") && !token.endsWith("*/", token.length < 4 ? 0 : undefined))
        return pieces.join("") + token;
      pieces.push(" ".repeat(token.length));
      continue;
    }
    pieces.push(token);
    if (token.trim() === "") continue;
    if ((token === "]" || token === "}") && lastComma >= 0) pieces[lastComma] = " ";
    lastComma = token === "," && previous !== "[" && previous !== "{" ? pieces.length - 1 : -1;
    previous = token;
  }
  return pieces.join("");
}
