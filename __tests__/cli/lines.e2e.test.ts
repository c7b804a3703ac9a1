import fs from "node:fs";
import { commandInHost, Project } from "../support/project";
import { linesSample } from "./lines-sample";

it("chooses what the innermost declaration around a line declares", () => {
  const sample = linesSample("js", (source) => source.replace(/^import/, "// import"));
  const run = new Project({ ...sample.files, "other.test.js": "throw 1;" }).behaves([...sample.args, "-i"]);
  expect(sample.chosenIn(run)).toEqual(sample.expected);
  expect(run.exitCode).toBe(0);
});

it("finds a row of a long table, also where the rows run in another order than they are written", () => {
  const table = (keyOf: (n: number) => string | number) =>
    `where({\n${Array.from({ length: 300 }, (_, n) => `${keyOf(n)}: {\nn: ${n} },\n`).join("")}}).it("row :n", () => {});`;
  const project = new Project({ "a.test.js": table((n) => `k${n}`), "b.test.js": table((n) => 300 - n) });
  const run = project.behaves(["a.test.js:2", "a.test.js:203", "a.test.js:600", "b.test.js:23", "-i"]);
  expect([run.ranIn("a.test.js"), run.ranIn("b.test.js")]).toEqual([["row 0", "row 100", "row 299"], ["row 10"]]);
});

it("gives a closing bracket in YAML to the case that it closes", () => {
  const project = new Project({
    "cases.yaml": "[\n  {\n    n: 1,\n  },\n  { n: 2 }\n]\n",
    "a.test.js": 'where.file("cases.yaml").it("row :n", () => {});',
  });
  expect(project.behaves(["cases.yaml:4"]).passed).toEqual(["row 1"]);
});

describe("a line outside the test files", () => {
  const project = new Project(
    {
      "it's cases.yaml": "first: { n: 1 }\nsecond:\n  n: 2\n",
      "direct.test.js": `where.file("it's cases.yaml").it(() => {});`,
      "computed.test.js": `where.file(["it's cases", "yaml"].join(".")).it(() => {});`,
      "folder.test.js": `where.folder("samples").it(() => {});`,
      "samples/empty.txt": "",
      "samples/full.txt": "text",
      "groups.js": `exports.group = sharedExamples("g", () => {\n  it("one", () => {});\n  it("two", () => {});\n});`,
      "includes.test.js": `itBehavesLike(require("./groups").group);`,
      "money.js": "/**\n * @example\n * 1; // => 1\n * @example\n * 2; // => 2\n */\nexports.cents = 1;",
      "examples.test.js": `doctest("money.js");`,
      "imports.test.js": `require("./money"); throw 1;`,
      "setup.js": `sharedExamples("global", () => {\n  it("three", () => {});\n});`,
      "named.test.js": `itBehavesLike("global");`,
    },
    { setupFilesAfterEnv: ["./setup.js"] },
  );

  it("chooses a case, an entry, a shared test or an example, and runs only the files that can hold it", () => {
    const run = project.behaves(["it's cases.yaml:3", "samples/empty.txt:1", "groups.js:3:5", "money.js:5", "-i"]);
    expect(Object.fromEntries(run.files.map((file) => [file, run.ranIn(file)]))).toEqual({
      "direct.test.js": ["second"],
      "computed.test.js": ["second"],
      "folder.test.js": ["empty"],
      "includes.test.js": ["two"],
      "examples.test.js": ["cents #2"],
    });
  });

  it("may be in a set-up file, which every test file loads", () => {
    fs.rmSync(project.path("imports.test.js"));
    expect(project.behaves(["setup.js:2", "-i"])).toMatchObject({
      exitCode: 0,
      passed: ["behaves like global > three"],
    });
  });
});

describe("plain tests, with no set-up", () => {
  const project = new Project(
    {
      "a.test.js": `
        it("twin", () => expect("first").toMatchSnapshot());
        it("twin", () => expect("second").toMatchSnapshot());
        describe("left out", () => {
          beforeAll(() => { throw new Error("ran"); });
          it("hinted", () => expect(1).toMatchSnapshot("hint"));
          it.todo("later");
        });
        it("hangs", () => new Promise(() => {}), 1);
        it("sees", () => expect([global.mine, typeof where, process.env.NODE_ENV]).toEqual([1, "undefined", "test"]));`,
      "__snapshots__/a.test.js.snap": `
        // Jest Snapshot v1, https://jestjs.io/docs/snapshot-testing

        exports[\`from a hook 1\`] = \`1\`;

        exports[\`left out hinted: hint 1\`] = \`1\`;

        exports[\`twin 1\`] = \`"first"\`;

        exports[\`twin 2\`] = \`"second"\`;
        `,
      "b.test.js": `it("whole", () => {});`,
      "c.test.js": `throw 1;`,
      "mine.js": "global.mine = 1;",
    },
    { setupFiles: [], setupFilesAfterEnv: ["./mine.js"] },
  );
  const snapshots = project.read("__snapshots__/a.test.js.snap");
  const run = project.behaves(["a.test.js:2", "-u", "a.test.js:8", "a.test.js:9", "b.test.js", "-i"]);

  it("are chosen with their namesakes, beside the user's set-up and a file that is named whole", () => {
    expect(run.passed).toContainExactly(["twin", "twin", "sees", "whole"]);
    expect(run.skipped).toEqual(["left out > hinted", "left out > later"]);
    expect(run.files).toEqual(["a.test.js", "b.test.js"]);
  });

  it("fail in Jest's own words", () => {
    expect(run.failureOf("hangs")).toMatch(/^Error: thrown: "Exceeded timeout of 1 ms[^]*a\.test\.js:8:/);
    expect(run.exitCode).toBe(1);
  });

  it("leave the snapshots of the others alone, even under -u", () => {
    expect(project.read("__snapshots__/a.test.js.snap")).toBe(snapshots);
    expect(run.output).not.toMatch(/obsolete|removed/);
  });
});

it("offers the line of a failed row or case where it stands for that row alone", () => {
  const project = new Project({
    "a.test.js": `
      const fails = () => expect(1).toBe(2);
      where([
        { n: 1 },
        { n: 2 }, { n: 3 },
      ]).it("literal :n", fails);
      where.product({ n: [1, 2] }).it("computed :n", fails);
      where.file("-it's $HOME.yaml").it(fails);
      where.file("dense.json").it("dense :n", fails);
      sharedExamples("a group", () => it("t", fails));
      itBehavesLike("a group");`,
    "-it's $HOME.yaml": "first: { n: 1 }\nsecond: { n: 2 }\n",
    "dense.json": '[{"n":1},{"n":2}]',
  });
  const run = project.run();
  const offered = run.tests.flatMap(({ failure }) => /^Rerun: .*\nBy line: (.*)/m.exec(failure)?.[1] ?? []);
  expect(offered).toEqual([
    "npx jest-behaves a.test.js:3",
    "npx jest-behaves './-it'\\''s $HOME.yaml:1'",
    "npx jest-behaves './-it'\\''s $HOME.yaml:2'",
  ]);

  const pasted = String(offered[2]).replace("npx jest-behaves", `"$0" "$1"`);
  const shell = `require("node:child_process").spawnSync("sh", ["-c", process.argv[1], process.execPath, process.argv[2]], { stdio: "inherit" })`;
  const { stderr } = project.exec(["-e", shell, pasted, commandInHost()]);
  expect(stderr.match(/● .*/g)).toEqual(["● second"]);
});

describe("one row of many", () => {
  const source = `
    const log = (text) => require("fs").appendFileSync("log", text + " ");
    describe("rows", () => {
      beforeAll(() => log("before"));
      afterAll(() => log("after " + expect.getState().currentTestName));
      const table = where([
        { n: 0 },
        ...Array.from({ length: 300 }, (_, n) => ({ n: n + 1 })),
      ]);
      table.it("row :n", ({ n }) => log(n));
      describe("inner", () => table.it("again :n", ({ n }) => log("again" + n)));
    });
    describe("none chosen", () => {
      beforeAll(() => log("needless"));
      for (let n = 0; n < 300; n++) it("plain " + n, () => log("needless"));
    });`;

  it("gives the results and runs the hooks that -t does", () => {
    const [ours, jests] = [new Project({ "a.test.js": source }), new Project({ "a.test.js": source })];
    const run = ours.behaves(["a.test.js:6"]);
    expect(run.tests).toEqual(jests.run(["-t", "(row|again) 0$"]).tests);
    expect(ours.read("log")).toBe(jests.read("log"));
    expect([run.exitCode, ours.read("log")]).toEqual([0, "before 0 again0 after rows inner again 300 "]);
  });

  it("lets an environment see each test that is skipped", () => {
    const environment = `
      module.exports = class extends require("jest-environment-node").default {
        skipped = 0;
        handleTestEvent({ name }) {
          if (name === "test_skip") this.skipped++;
          if (name === "run_finish") console.log("saw", this.skipped);
        }
      };`;
    const project = new Project({ "a.test.js": source, "env.js": environment }, { testEnvironment: "./env.js" });
    expect(project.behaves(["a.test.js:6"]).output).toContain("saw 900\n");
  });
});
