// Carries the choice to the test files, and their reports back, through a temporary folder. The choice
// cannot travel in Jest's configuration, since each change to that discards every cached transform.
import { load } from "../../base/modules/load";
import type { Choice, ChoiceReport } from "./choice";

const FOLDER_VARIABLE = "JEST_BEHAVES_CHOICE";
const CHOICE_FILE = "choice.json";
const [fs, path, process] = [load("node:fs"), load("node:path"), load("node:process")];

/** Puts the choice where this process and the workers that it starts will find it. */
export function openChannel(choice: Choice, parent: string): { reports(): ChoiceReport[]; close: () => void } {
  const folder = (process.env[FOLDER_VARIABLE] = fs.mkdtempSync(path.join(parent, "jest-behaves-run-")));
  const close = (): void => {
    process.off("exit", close);
    fs.rmSync(folder, { recursive: true, force: true });
  };
  process.on("exit", close);
  fs.writeFileSync(inFolder(CHOICE_FILE), JSON.stringify(choice));
  const reportFiles = (): string[] => fs.readdirSync(folder).filter((name) => name !== CHOICE_FILE);
  return { reports: () => reportFiles().map(read) as ChoiceReport[], close };
}

export function receiveChoice(): Choice {
  return read(CHOICE_FILE) as Choice;
}

export function sendReport(report: ChoiceReport): void {
  fs.writeFileSync(inFolder(`${load("node:crypto").randomUUID()}.json`), JSON.stringify(report));
}

function read(name: string): unknown {
  return JSON.parse(fs.readFileSync(inFolder(name), "utf8"));
}

function inFolder(name: string): string {
  return path.join(process.env[FOLDER_VARIABLE] as string, name);
}
