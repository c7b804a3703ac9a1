import { linesSample } from "../../cli/lines-sample";
import { commit, projectWithBehaves, startWatching } from "../../config/watching";
import { commandInHost, Project } from "../../support/project";
import { TRANSFORMS, type Transform } from "./transforms";

describe.each(Object.keys(TRANSFORMS) as Transform[])("%s", (transform) => {
  it.each([
    ["CommonJS", "jsdom"],
    ["native ESM", "node"],
  ])("keeps the lines that choose tests, as %s under %s", (modules, testEnvironment) => {
    const isEsm = modules !== "CommonJS";
    const sample = linesSample("ts");
    const project = new Project(sample.files, {
      transform: { "\\.ts$": TRANSFORMS[transform](isEsm) },
      setupFiles: [],
      testEnvironment,
      ...(isEsm && { extensionsToTreatAsEsm: [".ts"] }),
    });
    const run = project.behaves([...sample.args, "-i"], isEsm ? { NODE_OPTIONS: "--experimental-vm-modules" } : {});
    expect(sample.chosenIn(run)).toEqual(sample.expected);
    expect(run.exitCode).toBe(0);
  });
});

it("chooses by tag and by failure in workers, and spares the others' snapshots", () => {
  const project = new Project(
    {
      "a.test.js": `
        it("hinted", () => expect(1).toMatchSnapshot("hint"));
        it.concurrent("left out", async () => { require("fs").writeFileSync("ran", ""); });
        it("bad @db", () => expect(1).toBe(2));`,
      "b.test.js": `it("good @db", () => {});`,
    },
    { setupFiles: [] },
  );
  expect(project.behaves(["a.test.js:1", "-u"]).passed).toEqual(["hinted"]);
  const snapshots = project.read("__snapshots__/a.test.js.snap");
  const tagged = project.behaves(["--tag", "db", "-u", "--maxWorkers=2", "--workerIdleMemoryLimit=1GB"]);
  expect(tagged).toMatchObject({ exitCode: 1, passed: ["good @db"], failed: ["bad @db"] });
  expect(project.behaves(["--failed"])).toMatchObject({ files: ["a.test.js"], passed: [], failed: ["bad @db"] });
  expect(project.read("__snapshots__/a.test.js.snap")).toBe(snapshots);
  expect(project.has("ran")).toBe(false);
  expect(project.behaves(["--tag", "nowhere"]).exitCode).toBe(1);
});

it("follows data files, in a search and in watch mode", async () => {
  const project = projectWithBehaves({
    "cases.test.js": `where.file("cases.yaml").it("case :n", () => {});`,
    "cases.yaml": "- { n: 1 }\n- { n: 2 }\n",
    "folder.test.js": `where.folder("samples").it("sample :name", () => {});`,
    "samples/one.txt": "",
  });
  expect(project.list(["--findRelatedTests", "cases.yaml"])).toEqual(["cases.test.js"]);
  const inWorkers = project.behaves(["cases.yaml:2", "folder", "--maxWorkers=2", "--workerIdleMemoryLimit=1GB"]);
  expect(inWorkers.passed.sort()).toEqual(["case 2", "sample one"]);

  commit(project);
  const jest = startWatching(project, [commandInHost(), "--watch"]);
  try {
    expect(await jest.nextRun()).toEqual([]);
    project.write({ "samples/two.bin": "" });
    expect(await jest.nextRun()).toEqual(["sample one: passed", "sample two: passed"]);
  } finally {
    await jest.stop();
  }
});
