import { load } from "../base/modules/load";
import { sharedState } from "../base/modules/state";
import { shortPath } from "../base/paths/display";
import { count, indent, listSome, oneLine } from "../base/text/print";
import { printNotice } from "../failures/notice";
import { testFile } from "../jest/circus";
import { afterEveryTestPassed } from "../jest/lifecycle";
import { wasCompared } from "./one-value-per-file";
import { generatedFolderOf } from "./folder";
import { isGeneratedName } from "./paths";
import { removalCommand } from "./removal";

const MOST_FILES_LISTED = 20;

const state = sharedState("unused golden files", () => ({ isAsked: false }));

/** Once every test of this file has passed, reports its generated golden files that none of them used. */
export function reportUnusedGoldenFiles(): void {
  if (state.isAsked) return;
  state.isAsked = true;
  afterEveryTestPassed(() => {
    const unused = generatedFilesIn(generatedFolderOf(testFile())).filter((file) => !wasCompared(file));
    if (unused.length > 0) printNotice(describe(unused.map(shortPath)));
  });
}

function generatedFilesIn(folder: string): string[] {
  try {
    const entries = load("node:fs").readdirSync(folder, { withFileTypes: true });
    const names = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    return names.filter(isGeneratedName).map((name) => load("node:path").join(folder, name));
  } catch {
    // Mostly there is no such folder, and a report is no reason to fail.
    return [];
  }
}

function describe(files: string[]): string {
  const command = removalCommand(files.toSorted(), load("node:process").platform);
  return [
    `No test of ${oneLine(shortPath(testFile()))} used ${count(files.length, "generated golden file")}:`,
    indent(listSome(files.toSorted(), MOST_FILES_LISTED, oneLine)),
    `Remove what no other platform or setting needs${command ? `:\n  ${command}` : "."}`,
  ].join("\n");
}
