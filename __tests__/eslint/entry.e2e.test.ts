import path from "node:path";
import { Project } from "../support/project";

const eslintBin = path.join(path.dirname(require.resolve("eslint/package.json")), "bin/eslint.js");

const files = {
  "a.test.js": 'const user = given("user", () => null);\nit("exists", () => expect(user).toBeTruthy());',
  "untouched.ts": "const n: number = 1;",
};

it.each([
  ["eslint.config.mjs", 'import behaves from "jest-behaves/eslint"; export default [behaves.configs.recommended];'],
  ["eslint.config.cjs", 'module.exports = [require("jest-behaves/eslint").configs.recommended];'],
])("works from %s, with a cache", (name, config) => {
  const { status, stdout, stderr } = new Project({ ...files, [name]: config }).exec([eslintBin, "--cache", "."]);
  expect([status, stderr]).toEqual([1, ""]);
  expect(stdout).toMatch(/2:27 +error +`user` is a function .* jest-behaves\/no-uncalled-handle\n\n. 1 problem /);
});

it("loads nothing but itself, and a test run does not load it", () => {
  const list = "Object.keys(require.cache).map((file) => path.basename(file)).join()";
  const project = new Project({
    "a.test.js": `
      jest.mock("jest-behaves/eslint", () => { throw new Error("The plugin was loaded."); });
      specify(1).toBe(1);`,
  });
  expect(project.exec(["-p", `require("jest-behaves/eslint"); ${list}`]).stdout).toBe("eslint.js,package.json\n");
  expect(project.run().passed).toEqual(["1 is expected to be 1"]);
});
