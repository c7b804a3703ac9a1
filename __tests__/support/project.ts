import childProcess from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readReport, type Run } from "./report";

type Files = Record<string, string | Uint8Array>;

/** A folder whose `node_modules` has the package. Name another to test another version of Jest. */
export const host = path.resolve(process.env.TEST_HOST ?? path.join(__dirname, "../../.scratch/local"));

export const resolveInHost = (request: string) => createRequire(path.join(host, "index.js")).resolve(request);

export const commandInHost = () => path.join(host, "node_modules/jest-behaves/build/command.js");

/** Jest's settings for a project with TypeScript files. Types are checked by `typeErrors`, not here. */
export const TYPESCRIPT = {
  transform: { "\\.ts$": ["ts-jest", { tsconfig: { isolatedModules: true, module: "node16", target: "es2022" } }] },
};

// Nothing else is inherited: CI=true, for one, would change how Jest treats snapshots.
const INHERITED = {
  PATH: process.env.PATH,
  NO_COLOR: "1",
  __STRYKER_ACTIVE_MUTANT__: process.env.__STRYKER_ACTIVE_MUTANT__,
};

/** Keeps the quick tier quick: only a file that is named for it may start a process. */
const spawnSync = ((...args: Parameters<typeof childProcess.spawnSync>) => {
  if (!/\.(e2e\.test|host)\.ts$/.test(String(expect.getState().testPath))) {
    throw new Error("This test starts a process. Move it to a file whose name ends in .e2e.test.ts.");
  }
  return childProcess.spawnSync(...args);
}) as typeof childProcess.spawnSync;

/** A user's project on disk, with the setup entry configured, for a real Jest process to run. */
export class Project {
  readonly folder: string;

  constructor(files: Files = {}, settings: object = {}) {
    fs.mkdirSync(path.join(host, "projects"), { recursive: true });
    this.folder = fs.mkdtempSync(path.join(host, "projects", "p"));
    const jest = { transform: {}, setupFiles: ["jest-behaves/setup"], cacheDirectory: "../../cache", ...settings };
    this.write({ "package.json": JSON.stringify({ jest }), ...files });
  }

  path(name: string) {
    return path.join(this.folder, name);
  }

  /** Text that starts with a line break loses it and its common indentation, so line 1 is the first line of code. */
  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), typeof content === "string" ? dedent(content) : content);
    }
    return this;
  }

  read(name: string) {
    return fs.readFileSync(this.path(name), "utf8");
  }

  has(name: string) {
    return fs.existsSync(this.path(name));
  }

  run(flags: string[] = [], env: Record<string, string> = {}): Run {
    return this.spawn(process.execPath, [resolveInHost("jest/bin/jest"), ...flags], env);
  }

  /** Runs the command `jest-behaves`. */
  behaves(args: string[] = [], env: Record<string, string> = {}): Run {
    return this.spawn(process.execPath, [commandInHost(), ...args], env);
  }

  /** The test files that Jest would run, sorted. */
  list(flags: string[]): string[] {
    const { status, stdout, stderr } = this.exec([resolveInHost("jest/bin/jest"), ...flags, "--listTests"]);
    if (status !== 0) throw new Error(stderr);
    return Array.from(stdout.match(/.+/g) ?? [], (file) => path.relative(this.folder, file)).sort();
  }

  /** Runs Node in the project, for what leaves no report. */
  exec(args: string[]) {
    return spawnSync(process.execPath, args, { cwd: this.folder, env: INHERITED, encoding: "utf8", timeout: 120_000 });
  }

  /** The percentages that a run with `--coverageReporters=json-summary` left. */
  coverage() {
    const { lines, branches } = JSON.parse(this.read("coverage/coverage-summary.json")).total;
    return { lines: lines.pct, branches: branches.pct };
  }

  /** Pastes a failure's `Rerun:` line into a shell. */
  rerun(failure: string): Run {
    const [, pasted] = /Rerun: npx jest (.*)/.exec(failure) ?? [];
    if (pasted === undefined) throw new Error(`No rerun command in:\n${failure}`);
    return this.spawn("sh", [
      "-c",
      `"$0" "$1" ${pasted} "$2" "$3" "$4"`,
      process.execPath,
      resolveInHost("jest/bin/jest"),
    ]);
  }

  /** What `tsc` says of the project in strict mode; empty if it compiles. */
  typeErrors(types = ["jest", "node"], options: object = {}) {
    const compilerOptions = {
      strict: true,
      module: "node16",
      target: "es2022",
      skipLibCheck: true,
      noEmit: true,
      types,
      ...options,
    };
    this.write({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
    const { stdout, stderr } = spawnSync(process.execPath, [resolveInHost("typescript/bin/tsc")], { cwd: this.folder });
    return `${String(stdout)}${String(stderr)}`;
  }

  private spawn(command: string, args: string[], env: Record<string, string> = {}): Run {
    const report = `${this.folder}.json`;
    fs.rmSync(report, { force: true });
    const child = spawnSync(command, [...args, "--json", `--outputFile=${report}`, "--no-watchman"], {
      cwd: this.folder,
      env: { ...INHERITED, ...env },
      encoding: "utf8",
      maxBuffer: Infinity,
      timeout: 120_000,
    });
    return readReport(report, child.status, child.stdout + child.stderr);
  }
}

/** Runs `source` as `a.test.js`. */
export function runTests(source: string, otherFiles: Files = {}, flags: string[] = []): Run {
  return new Project({ "a.test.js": source, ...otherFiles }).run(flags);
}

function dedent(text: string) {
  const [, margin] = /^\n( *)/.exec(text) ?? [];
  return margin === undefined ? text : text.slice(1).replace(new RegExp(`^ {0,${margin.length}}`, "gm"), "");
}
