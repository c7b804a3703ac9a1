// Finds out how Jest was started. Jest tells a test file nothing of `--config`, and a worker process
// does not get Jest's arguments, so there they are read from the parent process.
import { load } from "../../base/modules/load";

/** Another tool that runs Jest in its own process may mean something else by `--config`. */
const JEST_PROGRAM = /(^|[\\/])(jest(\.js)?|jest-behaves(.build.command\.js)?)$/;

const OPTIONS = {
  config: { type: "string", short: "c" },
  rootDir: { type: "string" },
  preset: { type: "string" },
} as const;

/** Declared so that a "c" in the value of `-t=cart` is not read as `-c`. */
const OTHER_OPTIONS = { testNamePattern: { type: "string", short: "t" } } as const;

type ConfigFlags = { readonly [Name in keyof typeof OPTIONS]?: string };

/** The flags of this run that decide which configuration Jest reads. */
export function configFlags(commandLine: readonly string[] = jestsCommandLine()): ConfigFlags {
  const start = commandLine.findIndex((word) => JEST_PROGRAM.test(word));
  const args = start < 0 ? [] : commandLine.slice(start + 1).map((arg) => arg.replace(/^--root-dir\b/, "--rootDir"));
  const { values } = load("node:util").parseArgs({ args, options: { ...OPTIONS, ...OTHER_OPTIONS }, strict: false });
  const given = Object.entries(values).filter(([name, value]) => name in OPTIONS && typeof value === "string");
  // Node's parser keeps the equals sign of `-c=file`.
  return Object.fromEntries(given.map(([name, value]) => [name, String(value).replace(/^=/, "")]));
}

function jestsCommandLine(): readonly string[] {
  const { argv, pid, ppid, platform, env } = load("node:process");
  const [, worker] = /jest-worker.*(process|thread)Child\.js$/.exec(argv[1] ?? "") ?? [];
  if (worker === undefined) return argv;
  const jestsId = worker === "thread" ? pid : ppid;
  try {
    if (platform === "linux") return load("node:fs").readFileSync(`/proc/${jestsId}/cmdline`, "utf8").split("\0");
    if (platform !== "win32") return wordsOf(askPs(jestsId));
  } catch {
    // The package script below is the next best source.
  }
  return wordsOf(env.npm_lifecycle_script ?? "");
}

function askPs(id: number): string {
  const args = ["-ww", "-o", "args=", "-p", String(id)];
  return load("node:child_process").execFileSync("ps", args, { encoding: "utf8", stdio: "pipe" });
}

/** Splits a command that is known only as one text. Quoted words and JSON stay whole. */
export function wordsOf(command: string): string[] {
  const words = command.match(/(?:\{.*\}|"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/^([\w-]+=)?(["'])(.*)\2$/, "$1$3"));
}
