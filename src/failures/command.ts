import { unicodeEscape } from "../base/text/print";

export interface TestToRerun {
  /** Relative, with forward slashes. */
  file: string;
  /** The test's titles, joined by spaces. */
  name: string;
  /** Whether `file`, read as a pattern, would select no other file. */
  isOnlyMatch: (pattern: RegExp) => boolean;
  platform: NodeJS.Platform;
}

/** A path that means itself to a shell, to Jest's options and, but for its dots, to a RegExp. */
const PLAIN_PATH = /^\w[\w./-]*$/;

const ACTIVE_IN_PATTERN = /[\\^$.*+?()[\]{}|]/;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/u;
/** No quoting protects these in both cmd and PowerShell, so the pattern spells them out. */
const ACTIVE_ON_WINDOWS = /["%$`!&<>|^\u201c-\u201e]/;

/** The shell command that runs one test. */
export function rerunCommand({ file, name, isOnlyMatch, platform }: TestToRerun): string {
  const pattern = quote(namePattern(name, platform), platform);
  const command = `npx jest ${pathArgument(file, platform)} -t ${pattern}`;
  return PLAIN_PATH.test(file) && isOnlyMatch(new RegExp(file, "i")) ? command : `${command} --runTestsByPath`;
}

/** The shell command that runs what one line declares. Nothing if no quoting would keep the path as it is. */
export function lineCommand(file: string, line: number, platform: NodeJS.Platform): string | undefined {
  return isQuotable(file, platform) ? `npx jest-behaves ${pathArgument(`${file}:${line}`, platform)}` : undefined;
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
