import fs from "node:fs";
import path from "node:path";
import MarkdownIt from "markdown-it";
import ts from "typescript";
import { Project, TYPESCRIPT } from "./support/project";

// Runs and compiles the examples of the doc comments. doctest runs an example inside a test, where
// nothing may be declared. So an example that declares tests becomes a test file instead.

const root = path.join(__dirname, "..");

const DECLARES =
  /^\s*(?:describe|it|test|its|specify|itIsExpected|itBehavesLike|includeExamples|scenarios|doctest)[.(]|\.(?:it|describe|itBehavesLike)[.(]|specDsl\(/m;

interface Example {
  /** Where it is written, in a form that can name a file. */
  name: string;
  code: string;
}

function examplesIn(file: string): Example[] {
  const source = fs.readFileSync(file, "utf8");
  return Array.from(source.matchAll(/\/\*\*[^]*?\*\//g)).flatMap((comment) => {
    const line = source.slice(0, comment.index).split("\n").length;
    const sections = comment[0].replace(/^ *\*(?!\/) ?/gm, "").split(/^(?=@\w)/m);
    return sections
      .filter((section) => section.startsWith("@example"))
      .map((section, index) => {
        const name = `${path.relative(root, file).replace(/\W/g, "-")}-${line}-${index + 1}`;
        const fence = new MarkdownIt().parse(section, {}).find(({ type, info }) => type === "fence" && info === "ts");
        return { name, code: fence?.content ?? `throw new Error("The example needs a fence that is marked ts.");\n` };
      });
  });
}

const areas = [
  ...fs.readdirSync(path.join(root, "src")).flatMap((name) => (name.endsWith(".ts") ? [] : `src/${name}`)),
  "matchers",
  "shared",
]
  .map((area) => ({ area, examples: ts.sys.readDirectory(path.join(root, area), [".ts"]).flatMap(examplesIn) }))
  .filter(({ examples }) => examples.length > 0);

/** A project that has the files which the examples read. */
function projectWith(files: Record<string, string>) {
  const globals = { "jest-behaves": { warnings: "error" } };
  const project = new Project(files, { ...TYPESCRIPT, globals, setupFilesAfterEnv: ["<rootDir>/must-assert.js"] });
  for (const area of fs.readdirSync(__dirname)) {
    const fixtures = path.join(__dirname, area, "fixtures/doc-examples");
    if (fs.existsSync(fixtures)) fs.cpSync(fixtures, project.folder, { recursive: true });
  }
  return project.write({
    "must-assert.js": `
      let assertions = 0;
      afterEach(() => void (assertions += expect.getState().assertionCalls));
      afterAll(() => { if (assertions === 0) throw new Error("The example asserts nothing."); });`,
  });
}

const asModule = ({ code }: Example) => `${code}export {};\n`;

describe.each(areas)("the doc comments of $area", ({ examples }) => {
  it("have examples that pass", () => {
    const suites = examples.filter(({ code }) => DECLARES.test(code));
    const bare = examples.filter((example) => !suites.includes(example));
    const files = Object.fromEntries(suites.map((example) => [`${example.name}.test.ts`, asModule(example)]));
    if (bare.length > 0) {
      files["bare.md"] = bare.map(({ name, code }) => `# ${name}\n\n\`\`\`\`ts\n${code}\`\`\`\`\n`).join("\n");
      files["bare.test.js"] = `doctest("bare.md", { requireClaims: true });`;
    }
    const run = projectWith(files).run(["--runInBand", "--ci"]);

    expect(run.exitCode === 0 ? "" : run.output).toBe("");
    // doctest passes over a fence that checks nothing, and only doctest checks a claim.
    expect(run.passed.filter((title) => title.startsWith("bare.md > "))).toEqual(
      bare.map(({ name }) => `bare.md > ${name}`),
    );
    expect(suites.filter(({ code }) => /\/\/ (=>|throws)/.test(code))).toEqual([]);
  });

  it("have examples that compile", () => {
    const project = projectWith(Object.fromEntries(examples.map((each) => [`${each.name}.mts`, asModule(each)])));
    expect(project.typeErrors(["jest", "node", "jest-behaves/setup"])).toBe("");
  });
});
