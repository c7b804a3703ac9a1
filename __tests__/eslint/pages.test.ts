import fs from "node:fs";
import behaves from "../../src/eslint";
import { reportsOn, requireWithEslint } from "./linting";

const folder = `${__dirname}/../../docs/rules`;
const pageOf = (name: string) => fs.readFileSync(`${folder}/${name}.md`, "utf8");
const jestRules = requireWithEslint("eslint-plugin-jest").configs["flat/recommended"];

function codeUnder(heading: string, page: string) {
  const [, code] = new RegExp(`^## ${heading}\\n[^]*?^\`\`\`js.*\\n([^]*?)^\`\`\``, "m").exec(page) ?? [];
  if (!code) throw new Error(`The page has no code under "${heading}".`);
  return code;
}

it("has a page for each rule, and no other", () => {
  expect(fs.readdirSync(folder)).toContainExactly(["README.md", ...Object.keys(behaves.rules).map((it) => `${it}.md`)]);
});

describe.each(Object.keys(behaves.rules))("the page of %s", (name) => {
  it("is in the index", () => expect(pageOf("README")).toContain(`[\`${name}\`](${name}.md)`));

  it("shows right code that no rule reports", () => {
    expect(reportsOn(codeUnder("Right", pageOf(name)), [jestRules, behaves.configs.recommended])).toEqual([]);
  });

  it("shows wrong code that is reported at the lines that it marks", () => {
    const code = codeUnder("Wrong", pageOf(name));
    const marked = code.split("\n").flatMap((line, index) => {
      const [mark, rule = `jest-behaves/${name}`] = /\/\/ reported(?: by (\S+))?/.exec(line) ?? [];
      return mark ? `${index + 1} ${rule}` : [];
    });
    expect(marked).not.toEqual([]);
    expect(reportsOn(code, [jestRules, behaves.configs.recommended])).toEqual(marked);
  });
});
