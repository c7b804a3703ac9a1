import { unicodeEscape } from "../base/text/print";

export interface Rerun {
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
export function rerunCommand({ file, name, isOnlyMatch, platform }: Rerun): string {
  const quote = platform === "win32" ? windowsQuote : posixQuote;
  const pattern = quote(namePattern(name, platform));
  const isPlain = PLAIN_PATH.test(file);
  if (isPlain && isOnlyMatch(new RegExp(file, "i"))) return `npx jest ${file} -t ${pattern}`;
  return `npx jest ${isPlain ? file : quote(file.replace(/^-/, "./-"))} -t ${pattern} --runTestsByPath`;
}

/** The shell command that runs what one line declares. Nothing if no quoting would keep the path as it is. */
export function lineCommand(file: string, line: number, platform: NodeJS.Platform): string | undefined {
  if (UNPRINTABLE.test(file) || (platform === "win32" && ACTIVE_ON_WINDOWS.test(file))) return undefined;
  const place = `${file.replace(/^-/, "./-")}:${line}`;
  const quote = platform === "win32" ? windowsQuote : posixQuote;
  return `npx jest-behaves ${/^[\w./:-]+$/.test(place) ? place : quote(place)}`;
}

export function namePattern(name: string, platform: NodeJS.Platform): string {
  const escaped = Array.from(name, (char) => {
    if (UNPRINTABLE.test(char) || (platform === "win32" && ACTIVE_ON_WINDOWS.test(char))) return unicodeEscape(char);
    return ACTIVE_IN_PATTERN.test(char) ? `\\${char}` : char;
  });
  return `^${escaped.join("")}$`;
}

function posixQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function windowsQuote(text: string): string {
  return `"${text}"`;
}
