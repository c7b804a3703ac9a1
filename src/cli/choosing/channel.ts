// Carries the choice to the test files, and their reports back, through a temporary folder. The choice
// cannot travel in Jest's configuration, since each change to that discards every cached transform.
import { load } from "../../base/modules/load";
import type { Choice, ChoiceReport } from "./choice";

const FOLDER_VARIABLE = "JEST_BEHAVES_CHOICE";
const CHOICE_FILE = "choice.json";
const REPORT_ENDING = ".report";
const [fs, path, process] = [load("node:fs"), load("node:path"), load("node:process")];

/** Puts the choice where this process and the workers that it starts will find it. */
export function sendChoice(choice: Choice, folder: string): { reports(): ChoiceReport[] } {
  process.env[FOLDER_VARIABLE] = folder;
  fs.writeFileSync(inFolder(CHOICE_FILE), JSON.stringify(choice));
  const reportFiles = (): string[] => fs.readdirSync(folder).filter((name) => name.endsWith(REPORT_ENDING));
  return { reports: () => reportFiles().map(read) as ChoiceReport[] };
}

export function receiveChoice(): Choice {
  return read(CHOICE_FILE) as Choice;
}

export function sendReport(report: ChoiceReport): void {
  const draft = inFolder(load("node:crypto").randomUUID());
  fs.writeFileSync(draft, JSON.stringify(report));
  // Under --bail the command reads the reports while other workers are still writing theirs.
  fs.renameSync(draft, draft + REPORT_ENDING);
}

function read(name: string): unknown {
  return JSON.parse(fs.readFileSync(inFolder(name), "utf8"));
}

function inFolder(name: string): string {
  return path.join(process.env[FOLDER_VARIABLE] as string, name);
}
