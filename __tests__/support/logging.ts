import { Project } from "./project";

const HELPERS = `
  const logs = {};
  const write = require("fs").writeFileSync;
  const wait = setTimeout;
  globalThis.log = (key, entry) => {
    (logs[key] ??= []).push(entry);
    write(expect.getState().testPath + ".json", JSON.stringify(logs));
  };
  globalThis.sleep = (ms) => new Promise((resolve) => wait(resolve, ms));
  globalThis.never = () => new Promise(() => {});`;

/** Runs test files that have `log(key, entry)`, `sleep(ms)` and `never()`. */
export function runLogging(files: Record<string, string>, settings: object = {}, flags: string[] = []) {
  const project = new Project(
    { "helpers.js": HELPERS, ...files },
    { setupFilesAfterEnv: ["./helpers.js"], ...settings },
  );
  const run = project.run(["-i", ...flags]);
  const logOf = (file: string, key: string): unknown[] =>
    project.has(`${file}.test.js.json`) ? (JSON.parse(project.read(`${file}.test.js.json`))[key] ?? []) : [];
  const statusOf = (title: string) => run.tests.find((test) => test.title === title)?.status;
  return { ...run, project, logOf, statusOf };
}
