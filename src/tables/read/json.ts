import { parseJsonText, values } from "../../platform/built-ins";
import { load } from "../../platform/load";
import { isList, isObject, setField } from "../../platform/kinds";
import { print } from "../../text/print";
import { inWords } from "../../text/words";
import type { DataFile } from "./data-file";
import { MOST_LEVELS, requireFewMatches, requireFewRows, TOO_DEEP } from "./limits";
import { oversizedInteger, RISKY_DIGITS } from "./numbers";
import { repeatedKey, type Outline, type Tree } from "./tree";

type Refusal = (offset: number, problem: string) => Error;
type OnInteger = (path: (string | number)[], value: bigint) => void;

export function readJson(file: DataFile): Tree {
  const refusal: Refusal = (offset, problem) => file.errorAt(offset, problem);
  const root = parseJson(file.text, refusal, (entries) => requireFewRows(file.path, entries));
  return { root, outline: () => inspect(file.text, refusal) };
}

export function readJsonLines(file: DataFile): Tree {
  const filledLine = (): RegExp => /\S[^\r\n]*/g;
  requireFewMatches(file.path, file.text, filledLine());
  const eachLine = <Result>(read: (line: string, refusal: Refusal, start: number) => Result): Result[] =>
    Array.from(file.text.matchAll(filledLine()), ({ 0: line, index }) => {
      const refusal: Refusal = (offset, problem) => file.errorAt(index + offset, problem);
      return read(line, refusal, index);
    });
  return {
    root: eachLine((line, refusal) => parseJson(line, refusal)),
    outline: () => ({ offset: 0, members: new Map(eachLine((_, __, offset) => ({ offset })).entries()) }),
  };
}

/** `JSON.parse`, but it says where an error is, refuses a repeated key and keeps the digits of a large integer. */
export function parseJson(text: string, refusal: Refusal, checkEntries?: (entries: number) => void): unknown {
  const { keys, entries, hasLongNumber } = survey(text, refusal);
  checkEntries?.(entries);
  const holder: Record<string, unknown> = {};
  try {
    holder.root = parseJsonText(text);
  } catch (error) {
    inspect(text, refusal);
    throw refusal(0, `This is not valid JSON: ${(error as Error).message}.`);
  }
  if (hasLongNumber || keys !== countKeys(holder.root)) {
    inspect(text, refusal, (path, value) => {
      const steps = ["root", ...path].map(String);
      const last = steps.pop() as string;
      setField(
        steps.reduce((outer, step) => outer[step] as typeof holder, holder),
        last,
        value,
      );
    });
  }
  return holder.root;
}

/** A quick pass that finds what `JSON.parse` would hide or choke on. */
function survey(text: string, refusal: Refusal): { keys: number; entries: number; hasLongNumber: boolean } {
  const found = { keys: 0, entries: 1, hasLongNumber: false };
  for (let at = 0, depth = 0, digits = 0; at < text.length; at++) {
    const char = text[at] as string;
    digits = char >= "0" && char <= "9" ? digits + 1 : 0;
    if (digits === RISKY_DIGITS && text[at - digits] !== ".") found.hasLongNumber = true;
    else if (char === '"') for (at++; at < text.length && text[at] !== '"';) at += text[at] === "\\" ? 2 : 1;
    else if (char === ":") found.keys++;
    else if (char === "," && depth === 1) found.entries++;
    else if (char === "]" || char === "}") depth--;
    else if ((char === "[" || char === "{") && ++depth > MOST_LEVELS) throw refusal(at, TOO_DEEP);
  }
  return found;
}

function countKeys(value: unknown): number {
  if (!isObject(value)) return 0;
  const members: readonly unknown[] = isList(value) ? value : values(value);
  return members.reduce<number>((sum, member) => sum + countKeys(member), isList(value) ? 0 : members.length);
}

/** The slow pass, which knows positions. It throws at the first fault. */
function inspect(text: string, refusal: Refusal, onOversized?: OnInteger): Outline {
  const { visit, printParseErrorCode } = load("jsonc-parser");
  const top = new Map<string | number, Outline>();
  const open = [top];
  let key: { name: string; offset: number } | undefined;

  const add = (offset: number, members?: typeof top): void => {
    const parent = open.at(-1) as typeof top;
    parent.set(key?.name ?? parent.size, { offset: key?.offset ?? offset, members });
    key = undefined;
    if (members) open.push(members);
  };
  const begin = (offset: number): void => add(offset, new Map());
  const end = (): void => void open.pop();

  const visitor: Parameters<typeof visit>[1] = {
    onObjectBegin: begin,
    onArrayBegin: begin,
    onObjectEnd: end,
    onArrayEnd: end,
    onObjectProperty(name, offset) {
      if (open.at(-1)?.has(name)) throw refusal(offset, repeatedKey(print(name)));
      key = { name, offset };
    },
    onLiteralValue(_, offset, length, _line, _column, pathOf) {
      add(offset);
      const integer = onOversized && oversizedInteger(text.slice(offset, offset + length));
      if (integer) onOversized(pathOf(), integer);
    },
    onError(code, offset, length) {
      const fault = printParseErrorCode(code);
      const found = length === 0 ? "the end" : print(text.slice(offset, offset + length), 30);
      const advice = adviceOn(fault, text.slice(0, offset).trimEnd().endsWith(",") && /^"[\]}]/.test(found));
      throw refusal(
        Math.min(offset, text.trimEnd().length),
        `This is not valid JSON: ${inWords(fault)} at ${found}.${advice}`,
      );
    },
  };
  visit(text, visitor, { disallowComments: true });
  return top.get(0) ?? { offset: 0 };
}

function adviceOn(fault: string, isAfterLastComma: boolean): string {
  if (isAfterLastComma) return " Remove the comma before it.";
  if (fault === "InvalidCommentToken") return " JSON has no comments; YAML does.";
  return fault === "EndOfFileExpected" ? " Put several cases in a list, or each on its own line of a .jsonl file." : "";
}
