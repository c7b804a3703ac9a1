import { unicodeEscape } from "../base/text/print";

/** What a command needs in order to start Jest as this run was started. */
export interface Launcher {
  readonly platform: NodeJS.Platform;
  /** Yarn's Plug'n'Play leaves no `node_modules` for `npx` to look in. */
  readonly packageRunner: "npx" | "yarn";
  /** The options to repeat, such as `config`, by name. */
  readonly options: Readonly<Record<string, string | undefined>>;
}

export interface TestToRerun {
  /** Relative, with forward slashes. */
  file: string;
  /** The test's titles, joined by spaces. */
  name: string;
  /** Whether `file`, read as a pattern, would select no other file. */
  isOnlyMatch: (pattern: RegExp) => boolean;
}

/** A path that means itself to a shell, to Jest's options and, but for its dots, to a RegExp. */
const PLAIN_PATH = /^\w[\w./-]*$/;

const ACTIVE_IN_PATTERN = /[\\^$.*+?()[\]{}|]/;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/u;
/** No quoting protects these in both cmd and PowerShell, so the pattern spells them out. */
const ACTIVE_ON_WINDOWS = /["%$`!&<>|^\u201c-\u201e]/;

/** The shell command that runs one test. */
export function rerunCommand({ file, name, isOnlyMatch }: TestToRerun, launcher: Launcher): string {
  const { platform } = launcher;
  const pattern = quote(namePattern(name, platform), platform);
  const command = `${commandStart("jest", launcher)} ${pathArgument(file, platform)} -t ${pattern}`;
  return PLAIN_PATH.test(file) && isOnlyMatch(new RegExp(file, "i")) ? command : `${command} --runTestsByPath`;
}

/** The shell command that runs what one line declares. Nothing if no quoting would keep the path as it is. */
export function lineCommand(file: string, line: number, launcher: Launcher): string | undefined {
  if (!isQuotable(file, launcher.platform)) return undefined;
  return `${commandStart("jest-behaves", launcher)} ${pathArgument(`${file}:${line}`, launcher.platform)}`;
}

/** An option that cannot be quoted, such as JSON on Windows, is left for the user to add. */
function commandStart(program: string, { platform, packageRunner, options }: Launcher): string {
  const flags = Object.entries(options).flatMap(([name, value]) => {
    // A line break in JSON is only spacing.
    const text = value?.startsWith("{") ? value.replace(/[\n\r\t]/g, " ") : value;
    return text && isQuotable(text, platform) ? [`--${name}`, pathArgument(text, platform)] : [];
  });
  return [packageRunner, program, ...flags].join(" ");
}

export function namePattern(name: string, platform: NodeJS.Platform): string {
  const escaped = Array.from(name, (char) => {
    if (!isQuotable(char, platform)) return unicodeEscape(char);
    return ACTIVE_IN_PATTERN.test(char) ? `\\${char}` : char;
  });
  return `^${escaped.join("")}$`;
}

function isQuotable(text: string, platform: NodeJS.Platform): boolean {
  return !UNPRINTABLE.test(text) && !(platform === "win32" && ACTIVE_ON_WINDOWS.test(text));
}

/** A path that starts with a dash would be read as an option. */
function pathArgument(path: string, platform: NodeJS.Platform): string {
  return quote(path.replace(/^-/, "./-"), platform);
}

function quote(text: string, platform: NodeJS.Platform): string {
  if (/^[\w./:-]+$/.test(text)) return text;
  return platform === "win32" ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`;
}
