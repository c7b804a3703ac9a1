import fs from "node:fs";
import path from "node:path";
import { Project } from "../support/project";
import type { Run } from "../support/report";

const fixtures = path.join(__dirname, "fixtures");
const filesIn = (...folders: string[]) =>
  folders.flatMap((folder) => fs.readdirSync(path.join(fixtures, folder)).map((name) => `${folder}/${name}`));
const [whole, upgradable, refused] = [filesIn("whole"), filesIn("incomplete", "by-30.0"), filesIn("refused")];
const by02 = filesIn("by-0.2");
const all = [...by02, ...whole, ...upgradable, ...refused];

const project = new Project(
  {
    "a.test.js": `
      for (const [folder, values] of Object.entries(require("./values.cjs"))) {
        for (const [name, make] of Object.entries(values)) {
          const file = folder + "/" + name + ".txt";
          it(file, () => expect(make()).toMatchGoldenFile(file));
          const by02 = "by-0.2/" + name + ".txt";
          if (folder === "whole" || folder === "incomplete") it(by02, () => expect(make()).toMatchGoldenFile(by02));
          if (process.env.NEW) it("new " + file, () => expect(make()).toMatchGoldenFile("new/" + file));
        }
      }`,
  },
  { testEnvironment: "jsdom" },
);
fs.cpSync(fixtures, project.folder, { recursive: true });

const reportedIn = ({ output }: Run) =>
  Array.from(output.matchAll(/The golden file (\S+) is incomplete/g), ([, at]) => at);
const released = (file: string) => fs.readFileSync(path.join(fixtures, file), "utf8");
const rewritten = () => all.filter((file) => project.read(file) !== released(file));

let first: Run;
let rewrittenAtFirst: string[];
let upgrade: Run;

beforeAll(() => {
  first = project.run();
  rewrittenAtFirst = rewritten();
  upgrade = project.run(["-u"], { NEW: "1" });
});

describe("the files that versions 0.1 and 0.2 wrote", () => {
  it("all pass, and stay as they are", () => {
    expect(first.passed).toContainExactly(all);
    expect([first.exitCode, rewrittenAtFirst]).toEqual([0, []]);
  });

  it("are reported where they are incomplete", () => {
    expect(reportedIn(first)).toContainExactly([...upgradable, ...refused]);
    expect(first.output).toContain(
      "The golden file incomplete/getters.txt is incomplete: it holds an earlier printing of its value, " +
        "in which a change may go unseen. Upgrade it with `jest -u`.",
    );
    expect(first.output).toContain("refused/promise.txt is incomplete: value.jobs[0].done is a Promise, which");
  });

  it("are upgraded by -u, where the value can be shown", () => {
    expect(rewritten()).toContainExactly(upgradable);
    expect(reportedIn(upgrade)).toContainExactly(refused);
    expect(upgrade.passed).toEqual(expect.arrayContaining(all));
  });
});

describe("a new file", () => {
  it.each(whole)("is byte for byte %s", (file) => expect(project.read(`new/${file}`)).toBe(released(file)));

  // Users commit these forms too.
  it.each([
    ["incomplete/getters", 'Object { "total": Price { "cents": 5, }, }'],
    ["incomplete/tagged-error", '[Error: down] { "code": 7, }'],
    ["incomplete/map-field", 'Map { "a" => 1, } { "hits": 3, "self": [Circular], }'],
    ["incomplete/list-field", 'Array [ 1, ] { "total": 9, }'],
    ["incomplete/date-field", '1970-01-01T00:00:00.000Z { "zone": "UTC", }'],
    ["incomplete/buffers", "Array [ ArrayBuffer [ 1, -1, ], DataView [ 2, ], ]"],
    ["incomplete/boxed", "Array [ [Number: 1], ]"],
    [
      "incomplete/document",
      'Document [ DocumentType [ "html", ], <html> <head> <title> a </title> </head> <body /> </html>, ]',
    ],
    ["by-30.0/react", 'Object { "view": <a href="/" > <Title /> </a>, }'],
  ])("shows all of %s", (name, text) => {
    expect(project.read(`new/${name}.txt`).trim().replace(/\n */g, " ")).toBe(text);
  });

  it.each([
    ["promise", "value.jobs[0].done is a Promise, which does not show what it holds. Await or read it first."],
    ["blob", 'value.get("avatar") is a Blob, which does not show what it holds.'],
    ["weak", "value is a WeakMap, which cannot list what it holds."],
    ["sealed", 'value["the key"] is a Secret, which keeps all its state private.'],
  ])("is refused for %s, even under -u", (name, reason) => {
    expect(upgrade.failureOf(`new refused/${name}.txt`)).toContain(
      `toMatchGoldenFile cannot store the value: ${reason}`,
    );
    expect(project.has("new/refused")).toBe(false);
  });
});
