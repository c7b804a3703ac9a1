import fs from "node:fs";
import path from "node:path";
import { Project } from "../support/project";
import type { Run } from "../support/report";

const fixtures = path.join(__dirname, "fixtures/with-serializers");
const names = ["instance", "nested", "serializer-throws", "no-fields", "key"];
const stored = ["by-0.1", "by-0.2"].flatMap((folder) => names.map((name) => `${folder}/${name}.txt`));
const incomplete = ["by-0.1/no-fields.txt", "by-0.1/key.txt", "by-0.2/key.txt"];

const project = new Project({
  "a.test.js": `
    const folders = ["by-0.1", "by-0.2", ...(process.env.NEW ? ["new"] : [])];
    const n = process.env.CHANGED ? 2 : undefined;
    for (const folder of folders) {
      for (const [name, make] of Object.entries(require("./values.cjs"))) {
        const file = folder + "/" + name + ".txt";
        it(file, () => expect(make(n)).toMatchGoldenFile(file));
      }
    }
    if (process.env.NEW) it("text", () => expect("/home/a").toMatchGoldenFile("new/text.txt"));`,
});
fs.cpSync(fixtures, project.folder, { recursive: true });

const reportedIn = ({ output }: Run) =>
  Array.from(output.matchAll(/The golden file (\S+) is incomplete/g), ([, at]) => at);
const rewritten = () =>
  stored.filter((file) => project.read(file) !== fs.readFileSync(path.join(fixtures, file), "utf8"));

let plain: Run, changed: Run, update: Run;
let rewrittenAtFirst: string[];

beforeAll(() => {
  plain = project.run();
  changed = project.run(["--ci"], { CHANGED: "1" });
  rewrittenAtFirst = rewritten();
  update = project.run(["-u"], { NEW: "1" });
});

describe("the files that versions 0.1 and 0.2 wrote without the user's serializers", () => {
  it("pass, and stay as they are", () => {
    expect(plain.passed).toContainExactly(stored);
    expect(rewrittenAtFirst).toEqual([]);
  });

  it("are left by -u, and not reported, unless they are incomplete", () => {
    expect(reportedIn(plain)).toContainExactly(incomplete);
    expect(rewritten()).toContainExactly(incomplete);
  });

  it("still fail for another value, but for a key that they never showed", () => {
    expect(changed.passed).toContainExactly(["by-0.1/key.txt", "by-0.2/key.txt"]);
  });
});

describe("a new file", () => {
  it.each([
    ["instance", "€1.5"],
    [
      "nested",
      'Object { "folder": <home>, "lines": Map { "tea" => Array [ €1.5, ], }, "spy": [Function mockConstructor], }',
    ],
    ["no-fields", "Array [ <sesame>, €0.01, ]"],
    ["text", "/home/a"],
    [
      "key",
      'Object { "key": SecretKeyObject { "sha256": "4bf5122f344554c53bde2ebb8cd2b7e3d1600ad631c385a5d7cce23c7785459a", "type": "secret", }, }',
    ],
  ])("holds %s", (name, text) => {
    expect(project.read(`new/${name}.txt`).trim().replace(/\n */g, " ")).toBe(text);
  });

  it("is not written if a serializer throws", () => {
    expect(update.failureOf("new/serializer-throws.txt")).toContain(
      "toMatchGoldenFile cannot store the value: printing it threw: not for this one",
    );
    expect(project.has("new/serializer-throws.txt")).toBe(false);
  });
});

it("keeps a file's permissions under -u", () => {
  const modes = { "run.sh": 0o755, "secret.txt": 0o600, "shared.txt": 0o666 };
  const files = Object.keys(modes);
  const scripts = new Project({
    "a.test.js": `it.each(${JSON.stringify(files)})("%s", (file) => expect("new").toMatchGoldenFile(file));`,
  });
  for (const [file, mode] of Object.entries(modes)) fs.chmodSync(scripts.write({ [file]: "old" }).path(file), mode);
  scripts.run(["-u"]);
  expect(files.map((file) => [scripts.read(file), fs.statSync(scripts.path(file)).mode & 0o777])).toEqual(
    Object.values(modes).map((mode) => ["new", mode]),
  );
});
