import fs from "node:fs";
import { collectReasons } from "../../src/around/reason-log";
import { load } from "../../src/base/modules/load";
import { Project } from "../support/project";

const HEAD = 'const { mark, skip, skipWhen } = require("jest-behaves");';

const project = new Project({
  "contract.js": `${HEAD}
    it("has no clock", () => skip("it has no clock"));`,
  "a.test.js": `${HEAD}
    require("./contract");
    mark.skip([/^key/, "left out", "natively"], "its keys\\nare text");
    mark.failing(["rounds", "mended", "key 1"], "it rounds");
    for (const title of ["key 1", "key 2", "left out", "mended"]) it(title, () => {});
    it.skip("natively", () => {});
    it("rounds", () => { throw new Error("no"); });
    describe("no reason", () => { skipWhen(() => true); it("t", () => {}); });
    describe("fails", () => { afterEach(() => { throw new Error("no"); }); it("t", () => skip("it failed")); });`,
  "b.test.js": `${HEAD} require("./contract");`,
  "c.test.js": `${HEAD} skipWhen(() => true, "offline"); it.only("focused", () => {}); it("other", () => {});`,
  "unasked.test.js": `${HEAD} it("t", () => skip("of another run"));`,
});

it("sums up, across workers, the reasons that had an effect, and then starts afresh", () => {
  const takeSummary = collectReasons(project.folder);
  const folder = String(load("node:process").env.JEST_BEHAVES_REASONS);
  delete load("node:process").env.JEST_BEHAVES_REASONS;
  project.run(["--maxWorkers=2", "--no-cache", "-t", "^(?!left out)"], { JEST_BEHAVES_REASONS: folder });
  const files = ["a", "b", "c"].map((name) => fs.realpathSync(project.path(`${name}.test.js`)));
  expect(takeSummary(files).split("\n")).toEqual([
    "Skipped:",
    "  its keys\\nare text (2 tests, a.test.js:3)",
    "  offline (1 test, c.test.js:1)",
    "  it has no clock (2 tests, contract.js:2)",
    "",
    "Failing as expected:",
    "  it rounds (1 test, a.test.js:4)",
  ]);
  expect(takeSummary(files)).toBe("");
});
