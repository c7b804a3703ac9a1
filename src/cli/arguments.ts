import fs from "node:fs";
import path from "node:path";
import { messageOf } from "../base/errors/amend";
import { isMissingFile } from "../base/paths/access";
import { count, print } from "../base/text/print";
import type { ProjectJest } from "../jest/process";
import type { FileLine, TagFilter } from "./choosing/choice";
import { UsageError } from "./messages";

export interface Arguments {
  readonly lines: FileLine[];
  readonly tags: TagFilter[][];
  failed: boolean;
  readonly forJest: string[];
}

/** A column may follow, as in a stack frame. */
const FILE_AND_LINE = /^(.+?):(-?\d+)(?::\d+)?$/s;

/** Takes the command's own arguments out of `args`. */
export function readArguments(args: readonly string[], valuesOf: ProjectJest["valuesOf"]): Arguments {
  const read: Arguments = { lines: [], tags: [], failed: false, forJest: [] };
  const rest = [...args];
  let awaited: ReturnType<typeof valuesOf> = "none";
  for (let arg; (arg = rest.shift()) !== undefined;) {
    const isOption = arg.startsWith("-") && !read.forJest.includes("--");
    const place = isOption || awaited === "one" ? undefined : splitPlace(arg);
    if (isOption && arg === "--failed") read.failed = true;
    else if (isOption && arg === "--tag") read.tags.push(tagsIn(rest[0]?.startsWith("-") ? undefined : rest.shift()));
    else if (isOption && arg.startsWith("--tag=")) read.tags.push(tagsIn(arg.slice("--tag=".length)));
    else if (place && (awaited === "none" || fs.existsSync(place.file))) read.lines.push(lineAt(arg, place));
    else read.forJest.push(arg);

    if (isOption) awaited = arg.includes("=") ? "none" : valuesOf(arg);
    else if (awaited === "one") awaited = "none";
  }
  return read;
}

function splitPlace(arg: string): { file: string; line: number } | undefined {
  const [, file, line] = FILE_AND_LINE.exec(arg) ?? [];
  return file === undefined ? undefined : { file, line: Number(line) };
}

function tagsIn(list = ""): TagFilter[] {
  return list.split(",").map((item) => {
    const [, not, name] = /^\s*(~?)@?([^\s~@]\S*)\s*$/.exec(item) ?? [];
    if (name !== undefined) return { name, isWanted: not === "" };
    throw new UsageError(
      `--tag needs the name of a tag, but got ${print(list)}. Write --tag db, --tag a,b or --tag '~slow'.`,
    );
  });
}

function lineAt(text: string, { file, line }: { file: string; line: number }): FileLine {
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
