import { createRequire } from "node:module";
import path from "node:path";
import type { SearchSource } from "./types";

/** The parts of the package `jest` that the command uses. */
export interface JestExports {
  run(): Promise<void>;
  getVersion(): string;
  SearchSource?: { prototype: Partial<SearchSource> };
  createTestScheduler?(options: object, context: object): Promise<object>;
}

export interface ProjectJest {
  readonly exports: JestExports;
  /** How many of the arguments after an option, such as `-t` or `--test-name-pattern`, are its values. */
  readonly valuesOf: (option: string) => "none" | "one" | "many";
  /** Runs Jest in this process, as its own command would. Signals, the terminal and the exit code are then Jest's. */
  run(args: readonly string[]): Promise<void>;
}

type Options = Record<string, { type?: string; alias?: string }>;

/** The Jest that code in `folder` would get, if there is one. */
export function findJest(folder: string): ProjectJest | undefined {
  let bin: string;
  try {
    bin = createRequire(path.join(folder, "package.json")).resolve("jest/bin/jest");
  } catch {
    return undefined;
  }
  process.env.NODE_ENV ??= "test";
  const load = createRequire(bin);
  const exports = load("..") as JestExports;
  return {
    exports,
    valuesOf(option) {
      const { yargsOptions = {} } = load("jest-cli") as { yargsOptions?: Options };
      const name = option.startsWith("--") ? camelCase(option.slice(2)) : option.slice(-1);
      const { type } = yargsOptions[name] ?? Object.values(yargsOptions).find(({ alias }) => alias === name) ?? {};
      return type === "array" ? "many" : type === "string" || type === "number" ? "one" : "none";
    },
    run(args) {
      // Configurations and reporters look here for Jest's flags.
      process.argv.splice(1, Infinity, bin, ...args);
      return exports.run();
    },
  };
}

function camelCase(name: string): string {
  return name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
