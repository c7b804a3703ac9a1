/** No quoting keeps these as they are in both cmd and PowerShell. */
const ACTIVE_ON_WINDOWS = /["%$`![\]\u201c-\u201e]/;

/** The command that removes files, given with forward slashes. There is none for a path that cannot be shown safely. */
export function removalCommand(files: readonly string[], platform: NodeJS.Platform): string | undefined {
  if (files.some((file) => /\p{Cc}/u.test(file))) return undefined;
  if (platform !== "win32") return `rm -- ${files.map((file) => `'${file.split("'").join("'\\''")}'`).join(" ")}`;
  if (files.some((file) => ACTIVE_ON_WINDOWS.test(file))) return undefined;
  return files.map((file) => `del "${file.replaceAll("/", "\\")}"`).join("\n  ");
}
