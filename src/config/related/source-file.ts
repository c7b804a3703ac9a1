/** Whether a file is JavaScript or TypeScript, by its name. */
export function isSourceFile(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}
