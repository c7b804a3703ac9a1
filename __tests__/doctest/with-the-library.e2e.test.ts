import { Project } from "../support/project";

const fence = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

it("warns of a claim in a fence that is not run, and fails the file on request", () => {
  const project = new Project({
    "page.md": fence("js", "1 // => 1") + fence("", "1 // => 2") + fence("text no-doctest", "1 // => 2"),
    "warns.test.js": 'doctest("./page.md");',
    "fails.test.js": 'require("jest-behaves").configure({ warnings: "error" }); doctest("./page.md");',
  });
  const run = project.run(["warns"]);
  expect(run.exitCode).toBe(0);
  expect(run.output.match(/jest-behaves: warning:.*/g)).toEqual([expect.stringContaining("page.md:5")]);
  expect(run.output).toContain("This claim is never checked, since doctest does not run its fence.");
  expect(project.run(["fails"])).toMatchObject({ exitCode: 1, output: expect.stringContaining("never checked") });
});

it("lets marks reach examples", () => {
  const run = new Project({
    "page.md": `# Right\n${fence("js", "1 // => 1")}# Wrong\n${fence("js", "1 // => 2")}# Slow\n${fence("js", "f() // => 1")}`,
    "a.test.js": `
      const { mark } = require("jest-behaves");
      mark.failing("page.md > Wrong", "it is off by one");
      doctest("./page.md");
      mark.skip("Slow", "it needs a server");`,
  }).run();
  expect([run.exitCode, run.passed.length, run.skipped]).toEqual([0, 2, [expect.stringContaining("Slow")]]);
});

it("reads decorators as the nearest tsconfig.json does", () => {
  const code = "let key; const note = (_: object, name: unknown) => { key = name; };\nclass A { @note a = 1; }\n";
  const run = new Project({
    "base.json": '{ "compilerOptions": { "experimentalDecorators": true } }',
    "old/tsconfig.json": '{ "extends": "../base.json" /* with a comment */ }',
    "old/page.md": fence("ts", `${code}key // => "a"`),
    "new/tsconfig.json": "{}",
    "new/page.md": fence("ts", `${code}key.kind // => "field"`),
    "a.test.js": 'doctest("./old/page.md"); doctest("./new/page.md");',
  }).run();
  expect([run.exitCode, run.passed.length]).toEqual([0, 2]);
});

it("names the decorator when TypeScript is not installed", () => {
  const project = new Project({
    "page.md": fence("js", "1 // => 1\n@sealed class A {}"),
    "a.test.js": 'doctest("./page.md");',
    "without-typescript.js": `
      const Module = require("node:module");
      const load = Module._load;
      Module._load = (name, ...rest) => load(name === "typescript" ? "not-installed" : name, ...rest);`,
  });
  const { output } = project.run([], { NODE_OPTIONS: "--require ./without-typescript.js" });
  expect(output).toContain("doctest needs the package typescript, version 5 or 6, to run a decorator");
  expect(output).toMatch(/> 3 \| @sealed/);
});

it("imports JSON with attributes under native ESM", () => {
  const code = 'import data from "./data.json" with { type: "json" };\ndata // => { a: 1 }';
  const run = new Project(
    {
      "data.json": '{ "a": 1 }',
      "page.md": fence("js", code),
      "a.test.mjs": 'doctest("./page.md");',
    },
    { testMatch: ["**/*.test.mjs"] },
  ).run([], { NODE_OPTIONS: "--experimental-vm-modules" });
  expect([run.exitCode, run.passed.length]).toEqual([0, 1]);
});

it("starts an example's relative paths at the documented file", () => {
  const run = new Project({
    "my docs/cases.csv": "n\n1\n",
    "my docs/page.md": fence("js", 'where.file("cases.csv").rows // => [{ n: "1" }]'),
    "a.test.js": 'doctest("./my docs/page.md");',
  }).run();
  expect([run.exitCode, run.passed.length]).toEqual([0, 1]);
});
