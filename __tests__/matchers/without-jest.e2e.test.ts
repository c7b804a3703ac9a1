import { Project } from "../support/project";

it("works on the expect package with no runner, but for golden files", () => {
  const project = new Project({
    "main.js": `
      const { expect } = require("expect");
      const { asExtension } = require("jest-behaves");
      const { change, containExactly, followSpec, matchGoldenFile } = require("jest-behaves/matchers");
      expect.extend(asExtension({ containExactly, followSpec, matchGoldenFile }));
      const counter = new (class { #n = 0; get n() { return this.#n; } bump() { this.#n++; } })();
      for (const assertion of [
        () => expect([1, 2]).toContainExactly([1, 3]),
        () => expect(Math.sqrt).toFollowSpec([{ input: [4], output: 3 }]),
        () => expect(() => counter.bump()).not.to(change(() => counter)),
        () => expect("a").toMatchGoldenFile("a.txt"),
      ]) {
        try { assertion(); } catch (error) { console.log(error.message); }
      }`,
  });
  const { stdout, stderr } = project.exec(["main.js"]);
  expect(stderr).toBe("");
  expect(stdout).toContain("Missing:\n  3\n\nExtra:\n  2");
  expect(stdout).toContain("Row 1 (main.js:8)\n  Input: [4]\n  Expected: 3\n  Returned: 2");
  expect(stdout).toContain('but it changed from {"n": 0} to {"n": 1}');
  expect(stdout).toMatch(/^toMatchGoldenFile needs Jest's runner/m);
});
