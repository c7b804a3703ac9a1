import { createRequire } from "node:module";
import path from "node:path";
import { unsupportedJest } from "../unsupported";
import { resolve } from "./packages";
import type { SearchSource } from "./types";

/** The parts of the package `jest` that the command uses. */
export interface JestExports {
  run(): Promise<void>;
  SearchSource?: { prototype: Partial<SearchSource> };
  createTestScheduler?(options: object, context: object): Promise<object>;
}

/** Options by their camel-case names, and the other arguments under `_`. */
export type ParsedArguments = Readonly<Record<string, unknown>> & { readonly _: readonly unknown[] };

export type ArgumentParser = (args: readonly string[]) => ParsedArguments;

export type OptionTypes = Readonly<Record<string, { type: "string" | "boolean" }>>;

interface Yargs {
  options(options: object): Yargs;
  help(isOn: false): Yargs;
  version(isOn: false): Yargs;
  fail(handler: () => void): Yargs;
  parseSync(): ParsedArguments;
}

/** The Jest that a project has installed. Nothing of it is loaded until it is needed, since it may be too old. */
export class ProjectJest {
  private readonly require: NodeJS.Require;

  private constructor(manifest: string) {
    this.require = createRequire(manifest);
  }

  /** The Jest that code in `folder` would get, if there is one. */
  static find(folder: string): ProjectJest | undefined {
    const manifest = resolve("jest/package.json", path.join(folder, "package.json"));
    return manifest === undefined ? undefined : new ProjectJest(manifest);
  }

  get version(): string {
    return (this.require("./package.json") as { version: string }).version;
  }

  get exports(): JestExports {
    return this.require("./") as JestExports;
  }

  /**
   * Adds options to Jest's command line, and gives the parser that Jest will read it with. The
   * parser lets mistakes through, since Jest reports them when it runs.
   */
  addOptions(added: OptionTypes): ArgumentParser {
    const { yargsOptions } = this.require("jest-cli") as { yargsOptions?: object };
    if (!yargsOptions) throw unsupportedJest("the options of jest-cli");
    Object.assign(yargsOptions, added);
    const yargs = createRequire(this.require.resolve("jest-cli"))("yargs/yargs") as (args: string[]) => Yargs;
    const ignore = (): void => {};
    return (args) =>
      yargs([...args])
        .options(yargsOptions)
        .help(false)
        .version(false)
        .fail(ignore)
        .parseSync();
  }

  /** Runs Jest in this process, as its own command would. Signals, the terminal and the exit code are then Jest's. */
  run(args: readonly string[]): Promise<void> {
    // Configurations and reporters look here for Jest's flags.
    process.argv.splice(1, Infinity, this.require.resolve("./bin/jest.js"), ...args);
    return this.exports.run();
  }
}
