import fs from "node:fs";
import { SourceMap } from "node:module";
import path from "node:path";
import ts from "typescript";
import { Project, runTests } from "./support/project";

const root = path.join(__dirname, "..");
const isPacked = (file: string) => JSON.parse(fs.readFileSync(`${root}/package.json`, "utf8")).files.includes(file);

it("leads a debugger from the running library to its source", () => {
  const project = new Project({
    "a.test.js": `
      it("asks what a debugger would", () => {
        const session = new (require("node:inspector").Session)();
        const scripts = [];
        session.connect();
        session.on("Debugger.scriptParsed", ({ params }) => scripts.push(params));
        void sharedExamples;
        session.post("Debugger.enable");
        session.disconnect();
        const engine = scripts.find(({ url }) => url.endsWith("/engine.js"));
        require("node:fs").writeFileSync("map.txt", engine.sourceMapURL);
      });`,
  });
  expect(project.run().failed).toEqual([]);

  const folder = path.join(root, "build/bundles");
  const map = new SourceMap(JSON.parse(fs.readFileSync(path.join(folder, project.read("map.txt")), "utf8")));
  const lines = fs.readFileSync(path.join(folder, "engine.js"), "utf8").split("\n");
  const found = map.findEntry(
    lines.findIndex((line) => line.includes("function doctest(")),
    0,
  );
  const { originalSource, originalLine } = found as { originalSource: string; originalLine: number };
  const source = fs.readFileSync(path.join(folder, originalSource), "utf8");
  expect(source.split("\n")[originalLine]).toContain("function doctest(");
});

it("keeps the library's source out of a failure's stack", () => {
  const { output } = runTests(`where([{ n: 1 }]).it(({ n }) => expect([2, n]).toBeCorrectlySorted());`);
  expect(output).toContain("2 at index 0 comes before 1");
  expect(output).not.toMatch(/jest-behaves\/(src|matchers)/);
});

it("leads an editor from each declaration file to a source file that is packed", () => {
  const maps = ts.sys.readDirectory(path.join(root, "build/types"), [".d.ts"]).map((file) => `${file}.map`);
  const sourceOf = (map: string) => path.resolve(map, "..", JSON.parse(fs.readFileSync(map, "utf8")).sources[0]);
  const tops = new Set(maps.map((map) => path.relative(root, sourceOf(map)).split(path.sep)[0] ?? ""));
  expect(tops).toContain("src");
  expect([...tops].filter((top) => !isPacked(top))).toEqual([]);
});
