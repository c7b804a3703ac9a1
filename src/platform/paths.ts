import { load } from "./load";

/** A path as messages show it: relative to where Jest was started, with forward slashes. */
export function shortPath(file: string): string {
  const path = load("node:path");
  return path.relative(workingFolder(), file).split(path.sep).join("/");
}

export function workingFolder(): string {
  return load("node:process").cwd();
}
