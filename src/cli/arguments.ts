// Jest's parser reads the whole command line, our options included. Cutting ours out first would change
// what the others mean: an option that takes a list reads on until the next option.
import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../base/errors/amend";
import { isList } from "../base/objects/type-checks";
import { isMissingFile } from "../base/paths/access";
import { count, print } from "../base/text/print";
import type { ArgumentParser, OptionTypes, ParsedArguments } from "../jest/process";
import type { FileLine, TagFilter } from "./choosing/choice";
import { UsageError } from "./messages";

export interface Arguments {
  readonly lines: FileLine[];
  readonly tags: TagFilter[][];
  readonly failed: boolean;
  /** All but the lines. */
  readonly forJest: string[];
  /** What Jest's parser makes of those. */
  readonly parsed: ParsedArguments;
}

export const OWN_OPTIONS: OptionTypes = { tag: { type: "string" }, failed: { type: "boolean" } };

/** A column may follow, as in a stack frame. */
const FILE_AND_LINE = /^(?!-)(.+?):(-?\d+)(?::\d+)?$/s;

/** @param parse Jest's parser, which has been given `OWN_OPTIONS`. */
export function readArguments(args: readonly string[], parse: ArgumentParser): Arguments {
  const isLine = findLines(args, parse);
  const forJest = args.filter((_, index) => !isLine[index]);
  const parsed = parse(forJest);
  return {
    lines: args.filter((_, index) => isLine[index]).map(lineFrom),
    tags: [parsed.tag ?? []].flat().map(tagsIn),
    failed: parsed.failed === true,
    forJest,
    parsed,
  };
}

/**
 * Says of each argument whether it is a `file:line`, and not a value such as in `-t port:80`. Each that
 * looks like one is parsed as a unique marker, to see where it lands.
 */
function findLines(args: readonly string[], parse: ArgumentParser): boolean[] {
  const files = args.map((arg) => FILE_AND_LINE.exec(arg)?.[1]);
  if (files.every((file) => file === undefined)) return [];
  const markerAt = (index: number): string => `\0${index}`;
  const { _: positional, ...options } = parse(args.map((arg, index) => (files[index] ? markerAt(index) : arg)));
  const listed = Object.values(options).filter(isList).flat();
  return files.map((file, index) => {
    if (file === undefined) return false;
    // A list takes every word up to the next option, so a line that follows its values is parsed as one of them.
    const followsValue = listed.includes(markerAt(index)) && !/^-[^=]*$/.test(args[index - 1] ?? "");
    return positional.includes(markerAt(index)) || (followsValue && fs.existsSync(file));
  });
}

function tagsIn(list: unknown): TagFilter[] {
  return (typeof list === "string" ? list : "").split(",").map((item) => {
    const [, not, name] = /^\s*(~?)@?([^\s~@]\S*)\s*$/.exec(item) ?? [];
    if (name !== undefined) return { name, isWanted: not === "" };
    throw new UsageError(
      `--tag needs the name of a tag, but got ${print(list)}. Write --tag db, --tag a,b or --tag '~slow'.`,
    );
  });
}

function lineFrom(text: string): FileLine {
  const [, file = "", digits] = FILE_AND_LINE.exec(text) ?? [];
  const line = Number(digits);
  if (line < 1) throw new UsageError(`${text} is no line, since lines count from 1.`);
  const last = lastLineOf(file);
  if (line > last) throw new UsageError(`${text} is past the end of the file, which has ${count(last, "line")}.`);
  return { file: fs.realpathSync.native(file), givenFile: path.resolve(file), line, text };
}

/** An entry of `where.folder` is chosen by its line 1, even if it is empty or a folder. */
function lastLineOf(file: string): number {
  try {
    if (!fs.statSync(file).isFile()) return 1;
    return (fs.readFileSync(file, "latin1").match(/(\r\n|\r(?!\n)|\n)(?!$)/g)?.length ?? 0) + 1;
  } catch (error) {
    if (!isMissingFile(error)) throw new UsageError(`${file} cannot be read: ${messageOf(error)}`);
    throw new UsageError(`${file} does not exist. Give its path from the current folder, ${process.cwd()}.`);
  }
}
