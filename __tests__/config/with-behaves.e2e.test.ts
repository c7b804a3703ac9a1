import fs from "node:fs";
import { withBehaves } from "jest-behaves/config";
import { mentionsIn } from "../../src/config/related/mentions";
import { Readers } from "../../src/config/related/readers";
import { messageFrom } from "../support/messages";
import { Project } from "../support/project";
import { commit, projectWithBehaves } from "./watching";

const SETUP = require.resolve("jest-behaves/setup");

describe("the configuration", () => {
  it("gains the setup entry before the user's own files, and is not changed in place", () => {
    const config = Object.freeze({ setupFilesAfterEnv: ["./mine.js"], haste: { platforms: ["web"] }, bail: 2 });
    expect(withBehaves(config)).toEqual({
      setupFilesAfterEnv: [SETUP, "./mine.js"],
      haste: { platforms: ["web"], hasteMapModulePath: expect.any(String) },
      bail: 2,
    });
  });

  it("gains it once", () => {
    expect(withBehaves(withBehaves())).toEqual(withBehaves({}));
    expect(withBehaves({ setupFiles: ["jest-behaves/setup"] })).not.toHaveProperty("setupFilesAfterEnv");
  });

  it("may be a function, an async one or a promise", async () => {
    const expected = withBehaves({ bail: 1 });
    expect(withBehaves((bail: number) => ({ bail }))(1)).toEqual(expected);
    expect(await withBehaves(async () => ({ bail: 1 }))()).toEqual(expected);
    expect(await withBehaves(Promise.resolve({ bail: 1 }))).toEqual(expected);
  });

  it("has its projects extended, but for those that are paths", () => {
    expect(withBehaves({ projects: [{ displayName: "a" }, "packages/*"] }).projects).toEqual([
      withBehaves({ displayName: "a" }),
      "packages/*",
    ]);
  });

  it("is refused if it is none, or has a file map of its own", () => {
    expect(messageFrom(() => withBehaves("ts-jest" as never))).toBe(
      'withBehaves needs a Jest configuration, or a function that returns one, but got "ts-jest".',
    );
    expect(messageFrom(withBehaves(() => undefined as never))).toContain("but got undefined");
    expect(messageFrom(() => withBehaves({ haste: { hasteMapModulePath: "./map.js" } }))).toContain(
      "haste.hasteMapModulePath, which this configuration already sets",
    );
  });
});

describe("the paths that a file mentions", () => {
  where(
    ["code", "call", "path", "isWhole"],
    [
      [`where.file("a.yaml")`, "file", "a.yaml", true],
      [`where\n  .file<{ f: () => Array<1> }>(\n  // why\n  'it\\'s.csv', {})`, "file", "it's.csv", true],
      ["where.folder(`samples`)", "folder", "samples", true],
      [`doctest("../a.ts", { scope })`, "doctest", "../a.ts", true],
      [`.to(matchGoldenFile("a.txt"))`, "golden", "a.txt", true],
      [".toMatchGoldenFile(`golden/${name}.txt`)", "golden", "golden/", false],
      [`.toMatchGoldenFile({ exact: true })`, "golden", "", false],
      [`where.file("cases/" + name)`, "file", "cases/", false],
      [`where.file(name, { rows: "tests" })`, "file", "", false],
    ],
  ).it(":code", ({ code, ...mention }) => expect(mentionsIn(code)).toEqual([mention]));

  it("do not include those of other calls", () => {
    expect(mentionsIn(`zip.file("a.txt"); nowhere.file("b"); mydoctest("c"); import { doctest } from "x";`)).toEqual(
      [],
    );
  });
});

describe("the readers of a file", () => {
  const sources = {
    "a.test.js": 'where.folder("samples"); expect(1).toMatchGoldenFile(`out/${n}.txt`); where.file(`./${n}.csv`);',
    "deep/b.test.js": "",
    "groups/index.js": `where.file("cases.yaml"); expect(1).toMatchGoldenFile("report.txt");`,
  };
  const project = new Project(sources);
  const readers = new Readers({
    getAllFiles: () => Object.keys(sources).map((name) => project.path(name)),
    getDependencies: (file) => (file.endsWith("b.test.js") ? ["@app/groups"] : []),
    exists: () => true,
  });

  where(
    ["file", "names"],
    [
      ["samples/inner/x.bin", ["a.test.js"]],
      ["samples/x.received.txt", []],
      ["samples-old/x.txt", []],
      ["out/1.txt", ["a.test.js"]],
      ["1.csv", []],
      ["groups/cases.yaml", ["groups/index.js"]],
      ["deep/cases.yaml", []],
      ["deep/report.txt", ["deep/b.test.js"]],
      ["report.txt", []],
      ["deep/__golden__/b.test.js/t-1234.txt", ["deep/b.test.js"]],
    ],
  ).it(":file", ({ file, names }) => {
    expect(readers.of(project.path(file))).toEqual(names.map((name) => project.path(name)));
  });
});

describe("in Jest", () => {
  const project = projectWithBehaves(
    {
      "preset.js": `module.exports = { haste: { defaultPlatform: "web", platforms: ["web"] } };`,
      "cases.test.js": `require("./groups");`,
      "groups.js": `where.file("cases.test.yaml").it("case", () => {});`,
      "cases.test.yaml": "- { n: 1 }\n",
      "golden.test.js": `it("golden", () => expect("<svg/>").toMatchGoldenFile("logo.svg"));`,
      "logo.svg": "<svg/>",
      "examples.test.js": `doctest("money.js");`,
      "money.js": `/**\n * @example\n * cents(1); // => 100\n */\nexports.cents = (n) => n * require("./rate");`,
      "rate.js": "module.exports = 100;",
      "resolves.test.js": `it("resolves", () => expect([require("./shapes"), require("./button")]).toEqual([3, "web"]));`,
      "shapes.md": "",
      "shapes/index.js": "module.exports = 3;",
      "button.js": `module.exports = "any";`,
      "button.web.js": `module.exports = "web";`,
    },
    { preset: "./preset.js", testRegex: "\\.test\\.", moduleNameMapper: { "\\.svg$": "<rootDir>/rate.js" } },
  );

  it("changes neither how modules resolve nor which files are tests, in workers too", () => {
    const run = project.run(["--maxWorkers=2", "--workerIdleMemoryLimit=1GB"]);
    expect(run).toMatchObject({
      exitCode: 0,
      passed: expect.toContainExactly(["case (1)", "golden", "money.js > cents", "resolves"]),
    });
  });

  it("finds related tests through a helper, past a mapping, and through what a documented source imports", () => {
    const related = project.list(["--findRelatedTests", "cases.test.yaml", "logo.svg", "rate.js", "shapes.md"]);
    expect(related).toEqual(["cases.test.js", "examples.test.js", "golden.test.js"]);
  });

  it("finds the tests of changed and deleted files", () => {
    commit(project);
    fs.rmSync(project.path("logo.svg"));
    project.write({ "__golden__/resolves.test.js/resolves-1234.txt": "" });
    expect(project.list(["--changedSince=main"])).toEqual(["golden.test.js", "resolves.test.js"]);
  });
});
