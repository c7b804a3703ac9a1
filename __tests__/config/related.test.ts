import { pathReferencesIn } from "../../src/config/related/path-references";
import { ReaderIndex } from "../../src/config/related/reader-index";
import { Project } from "../support/project";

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
  ).it(":code", ({ code, ...mention }) => expect(pathReferencesIn(code)).toEqual([mention]));

  it("do not include those of other calls", () => {
    expect(
      pathReferencesIn(`zip.file("a.txt"); nowhere.file("b"); mydoctest("c"); import { doctest } from "x";`),
    ).toEqual([]);
  });
});

describe("the readers of a file", () => {
  const sources = {
    "a.test.js": 'where.folder("samples"); expect(1).toMatchGoldenFile(`out/${n}.txt`); where.file(`./${n}.csv`);',
    "deep/b.test.js": "",
    "groups/index.js": `where.file("cases.yaml"); expect(1).toMatchGoldenFile("report.txt");`,
  };
  const project = new Project(sources);
  const readers = new ReaderIndex({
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
