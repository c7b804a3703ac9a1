import fs from "node:fs";
import behaves from "../../src/eslint";
import { LIBRARY_GLOBALS } from "../../src/eslint/globals";
import { reportsOn } from "./linting";

const slip = (given: string) => `const user = ${given}("user", () => 1); user.name;`;
const lint = (code: string) => reportsOn(code, [behaves.configs.recommended]);

it.each([
  ["", "given"],
  ['import { given as value } from "jest-behaves";', "value"],
  ['import { "given" as value } from "jest-behaves";', "value"],
  ['import * as behaves from "jest-behaves";', "behaves.given"],
  ['import behaves from "jest-behaves";', 'behaves["given"].eager'],
  ['const { given: value } = require("jest-behaves");', "value"],
  ['const { given: { eager } } = await import("jest-behaves");', "eager"],
  ['const value = require("jest-behaves").given;', "value"],
  ["const value = given, other = value;", "other"],
])("knows the library's function after `%s` as %s", (above, given) => {
  expect(lint(`${above}\n${slip(given)}`)).toEqual(["2 jest-behaves/no-uncalled-handle"]);
});

it.each([
  'import { given } from "./steps";',
  'const { given } = require("given2");',
  'import { where as given } from "jest-behaves";',
  "function given() {}",
  "const given = other, other = given;",
  'let { given } = require("jest-behaves"); given = other;',
])("leaves the name alone after `%s`", (above) => {
  expect(lint(`${above}\n${slip("given")}`)).toEqual([]);
});

it("knows the globals that the setup entry makes", () => {
  const setup = fs.readFileSync(`${__dirname}/../../setup.ts`, "utf8");
  const declared = Array.from(setup.matchAll(/^ {2}(?:const|var|function) (\w+): /gm), ([, name]) => name);
  expect([...LIBRARY_GLOBALS]).toContainExactly(declared);
});

it.each([
  "const a = given(b, async () => 1), b = given(a, async () => 1); a(); b();",
  'import { not } from "jest-behaves"; const never = not(never); expect(subject).to(never);',
  "const rows = [...rows, , { $only: false }]; where(rows).it(({ a }) => expect(a).toBe(1));",
  "given(); where().it(); itBehavesLike(); defineMatcher(); specDsl(); specify().to(); expect().to(); where``;",
])("copes with code that cannot run: %s", (code) => {
  expect(lint(code)).toEqual([]);
});
