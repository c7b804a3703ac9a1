import fs from "node:fs";
import { framedLines } from "../support/messages";
import { Project } from "../support/project";

const REPORT = `it("reports", () => expect(process.env.TEXT).toMatchGoldenFile("golden/report.txt"));`;

function reportProject(files = {}) {
  const project = new Project({ "spec/a.test.js": REPORT, ...files });
  const stateOf = (name: string) => (project.has(`spec/golden/${name}`) ? project.read(`spec/golden/${name}`) : null);
  return (text: string, ...flags: string[]) => {
    const run = project.run(flags, { TEXT: text });
    return { run, passed: run.exitCode === 0, golden: stateOf("report.txt"), received: stateOf("report.received.txt") };
  };
}

it("passes nothing until it is approved, and then tidies up", () => {
  const check = reportProject();
  const first = check("one\ntwo\n");
  expect(first).toMatchObject({ passed: false, golden: null, received: "one\ntwo\n" });
  expect(first.run.failureOf("reports")).toContain(
    "The golden file spec/golden/report.txt does not exist yet. The value is:\n\n+ one\n+ two\n\n" +
      "Review spec/golden/report.received.txt. If it is right, approve it with `jest -u`.",
  );
  expect(framedLines(first.run.output)).toEqual([`1 | ${REPORT}`]);
  expect(check("one\ntwo\n", "-u")).toMatchObject({ passed: true, golden: "one\ntwo\n", received: null });
  expect(check("one\n2\n")).toMatchObject({ passed: false, golden: "one\ntwo\n", received: "one\n2\n" });
  expect(check("one\ntwo\n")).toMatchObject({ passed: true, golden: "one\ntwo\n", received: null });
});

it("changes nothing under --ci, unless -u is given too", () => {
  expect(reportProject()("new", "--ci")).toMatchObject({ passed: false, golden: null, received: null });
  const check = reportProject({ "spec/golden/report.txt": "old", "spec/golden/report.received.txt": "stale" });
  const failed = check("new", "--ci");
  expect(failed).toMatchObject({ passed: false, golden: "old", received: "stale" });
  expect(failed.run.failureOf("reports")).toContain("+ new\n\nIf the value is right, approve it with `jest -u`.");
  expect(check("old", "--ci")).toMatchObject({ passed: true, received: "stale" });
  expect(check("new", "--ci", "-u")).toMatchObject({ passed: true, golden: "new", received: null });
});

describe("under -u", () => {
  const project = new Project({
    "a.test.js": `
      const realFs = require("node:fs");
      it("first", () => expect("one").toMatchGoldenFile("shared.txt"));
      it("agrees", () => expect("one").toMatchGoldenFile("./shared.txt"));
      it("clashes", () => expect("two").toMatchGoldenFile("folder/../shared.txt"));
      it("loose", () => expect("a\\r\\n").toMatchGoldenFile("breaks.txt"));
      it("exact", () => expect("a\\n").toMatchGoldenFile("breaks.txt", { exact: true }));
      it("exact again", () => expect("a\\r\\n").toMatchGoldenFile("breaks.txt", { exact: true }));
      it("same title", () => expect(1).toMatchGoldenFile());
      it("same title", () => expect(2).toMatchGoldenFile());
      it.failing("known to be wrong", () => expect("wrong").toMatchGoldenFile("kept.txt"));
      it("keeps its line breaks", () => expect("a\\n").toMatchGoldenFile("crlf.txt"));
      it("follows a link", () => expect("new").toMatchGoldenFile("link.txt"));
      it("meets a folder", () => expect("x").toMatchGoldenFile("folder"));
      it("is cut short", () => {
        jest.spyOn(realFs, "writeFileSync").mockImplementationOnce((file) => {
          realFs.appendFileSync(file, "ha");
          throw new Error("disk full");
        });
        expect("half written").toMatchGoldenFile("folder/whole.txt");
      });`,
    "retry.test.js": `
      jest.retryTimes(1);
      let tries = 0;
      it("is retried", () => {
        expect("try " + ++tries).toMatchGoldenFile("retried.txt");
        expect(tries).toBe(2);
      });`,
    "mocked.test.js": `
      /** @jest-environment jsdom */
      jest.mock("fs");
      jest.mock("node:fs");
      jest.useFakeTimers();
      it("prints the DOM", () => {
        document.body.innerHTML = "<p id=a>hi</p>";
        expect(document.body.firstChild).toMatchGoldenFile("dom.txt");
        expect(new Uint8Array([1, 2])).toMatchGoldenFile("dom.bin");
      });`,
    "kept.txt": "right",
    "crlf.txt": "a\r\n",
    "target.txt": "old",
    "folder/whole.txt": "whole",
  });
  let run: ReturnType<Project["run"]>;

  beforeAll(() => {
    fs.symlinkSync("target.txt", project.path("link.txt"));
    run = project.run(["-u", "-i"]);
  });

  it("refuses a second value for one path, and no more than that", () => {
    expect(run.failed).toEqual(["clashes", "exact again", "same title", "meets a folder", "is cut short"]);
    expect(run.failureOf("clashes")).toContain(
      'The golden file shared.txt got a different value in the test "first", and it can hold only one.',
    );
    expect(project.read("shared.txt")).toBe("one");
  });

  it("takes the last try of a retried test", () => {
    expect(project.read("retried.txt")).toBe("try 2");
  });

  it("approves nothing from a test that is meant to fail", () => {
    expect(project.read("kept.txt")).toBe("right");
  });

  it("leaves a matching file as it is, and writes through a link", () => {
    expect([project.read("crlf.txt"), project.read("target.txt")]).toEqual(["a\r\n", "new"]);
  });

  it("does not take an unreadable file for a missing one", () => {
    expect(run.failureOf("meets a folder")).toContain("toMatchGoldenFile cannot read folder (EISDIR");
  });

  it("keeps the old file whole when a write fails", () => {
    expect(run.failureOf("is cut short")).toContain("toMatchGoldenFile cannot write folder/whole.txt (disk full).");
    expect(project.read("folder/whole.txt")).toBe("whole");
    expect(fs.readdirSync(project.path("folder"))).toEqual(["whole.txt"]);
  });

  it("works under jsdom with fs mocked", () => {
    expect([project.read("dom.txt"), project.read("dom.bin")]).toEqual(['<p\n  id="a"\n>\n  hi\n</p>\n', "\x01\x02"]);
  });
});

// These names and contents are stored in users' repositories: a change here breaks them.
it("generates the same names and contents in every release", () => {
  const project = new Project({
    "spec/a.test.js": `
      describe("sign", () => {
        it("n < 0", () => expect({ n: -1, list: ["a\\"b"] }).toMatchGoldenFile());
        it("n > 0", () => {
          expect("first").toMatchGoldenFile();
          expect("named").toMatchGoldenFile("named");
          expect(Buffer.from("second")).toMatchGoldenFile({ exact: true });
        });
      });
      it("sign n < 0", () => expect("joined").toMatchGoldenFile());
      it("../Crème/CON: brûlée?", () => expect("accents").toMatchGoldenFile());
      it("日本語", () => expect("no words").toMatchGoldenFile());
      it("a very long title that goes on and on, well past the fifty characters of a name", () => expect("long").toMatchGoldenFile());
      it("x".repeat(80), () => expect("one word").toMatchGoldenFile());
      where.product({ n: [1, 2] }).it.concurrent(async ({ n }) => {
        await new Promise((resolve) => setTimeout(resolve, 20 / n));
        expect("row " + n).toMatchGoldenFile();
      });`,
  });
  expect(project.run(["-u"]).failed).toEqual([]);
  const folder = "spec/__golden__/a.test.js";
  const stored = fs.readdirSync(project.path(folder)).map((name) => [name, project.read(`${folder}/${name}`)]);
  expect(Object.fromEntries(stored)).toEqual({
    "sign-n-0-e0834243.txt": 'Object {\n  "list": Array [\n    "a\\"b",\n  ],\n  "n": -1,\n}\n',
    "sign-n-0-a65c682a.txt": "first",
    "sign-n-0-a65c682a-2.bin": "second",
    "sign-n-0-9511d27d.txt": "joined",
    "creme-con-brulee-47b7047e.txt": "accents",
    "60891743.txt": "no words",
    "on-and-on-well-past-the-fifty-characters-of-a-name-0dfc64e7.txt": "long",
    [`${"x".repeat(50)}-d266710e.txt`]: "one word",
    "n-1-e3b148a9.txt": "row 1",
    "n-2-56cbe6b7.txt": "row 2",
  });
  expect(project.run(["--ci"]).failed).toEqual([]);
});

it("needs a path outside a test", () => {
  const run = new Project({ "a.test.js": 'beforeAll(() => expect(1).toMatchGoldenFile()); it("t", () => {});' }).run();
  expect(run.failureOf("t")).toContain("was called outside a test, so no title can name its file. Give it a path.");
});
