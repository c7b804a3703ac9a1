/** The folder of the golden files whose names a test file generates, given its absolute path. */
export function generatedFolderOf(testFile: string): string {
  const separator = testFile.startsWith("/") ? "/" : "\\";
  const nameStart = testFile.lastIndexOf(separator) + 1;
  return `${testFile.slice(0, nameStart)}__golden__${separator}${testFile.slice(nameStart)}`;
}
