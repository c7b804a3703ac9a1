import path from "node:path";
import { Project } from "../support/project";
import { plainSuites } from "./suites";

const suites = plainSuites(Number(process.env.SUITE_SEED ?? 1));

/** Runs every suite with `firstLine` above it. */
function runWith(firstLine: string, settings = {}) {
  const files = suites.map(({ name, source }) => [name, `${firstLine}\n${source}`]);
  const project = new Project(Object.fromEntries(files), settings);
  const run = project.run(["--ci", "-i"]);
  const text = (printed: string) =>
    printed
      .replaceAll(path.basename(project.folder), "project")
      // Node numbers each promise once anything in the process follows async contexts, as Jest itself may.
      .replace(/Promise \{[^}]*\}/g, "Promise")
      // A cause is passed on as it is, with any frame of a wrapper. Jest does not print those either.
      .replace(/\[(cause|errors)\][^]*/, (inner) => inner.replace(/^.*jest-behaves.build.*\n?/gm, ""))
      // Frames in Jest and in Node depend on the tick in which something was called, and Jest does not print them.
      .replace(/^ +at (?!.*(\.test\.js|jest-behaves.build)).*\n?/gm, "")
      .replace(/^ +at .*?((serial|concurrent)-\d\.test\.js:\d+:\d+).*/gm, "at $1")
      .trimEnd();
  const tests = run.tests.map(({ title, status, failure }) => ({ title, status, failure: text(failure) }));
  const counts = suites.map(({ source }) => source.match(/^test/gm)?.length);
  return {
    counts,
    tests: tests.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b))),
    of: ({ name, isConcurrent }: (typeof suites)[0]) => {
      const notes = JSON.parse(project.read(`${name}.json`)) as number[];
      const { status, printed } = run.file(name);
      return { status, printed: text(printed), order: isConcurrent ? notes.toSorted() : notes };
    },
  };
}

const alone = runWith("// Nothing of the library is loaded.", { setupFiles: [] });

it("has suites whose tests pass, fail and are skipped", () => {
  const count = (wanted: string) => alone.tests.filter(({ status }) => status === wanted).length;
  expect(Math.min(count("passed"), count("failed"), count("pending"))).toBeGreaterThan(5);
  expect(alone.tests).toHaveLength(alone.counts.reduce((sum: number, each = 0) => sum + each, 0));
});

describe.each([
  ["a lazy value that they do not read", 'given("unused", () => 1, { teardown() {} });'],
  [
    "a wrapper and an eager value around them",
    'require("jest-behaves").aroundEach((run) => run()); given.eager("ready", async () => 1, { teardown() {} });',
  ],
])("plain tests with %s", (_, firstLine) => {
  const ours = runWith(firstLine);

  it("have the same statuses and failures as without the library", () => {
    expect(ours.tests).toEqual(alone.tests);
  });

  it.each(suites)("run in the same order, and print the same, in $name", (suite) => {
    expect(ours.of(suite)).toEqual(alone.of(suite));
  });
});
