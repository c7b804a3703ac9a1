import fs from "node:fs";
import { commit, projectWithBehaves } from "./watching";

describe("in Jest", () => {
  const project = projectWithBehaves(
    {
      "preset.js": `module.exports = { haste: { defaultPlatform: "web", platforms: ["web"] } };`,
      "cases.test.js": `require("./groups");`,
      "groups.js": `where.file("cases.test.yaml").it("case", () => {});`,
      "cases.test.yaml": "- { n: 1 }\n",
      "golden.test.js": `it("golden", () => expect("<svg/>").toMatchGoldenFile("logo.svg"));`,
      "logo.svg": "<svg/>",
      "examples.test.js": `doctest("money.js");`,
      "money.js": `/**\n * @example\n * cents(1); // => 100\n */\nexports.cents = (n) => n * require("./rate");`,
      "rate.js": "module.exports = 100;",
      "resolves.test.js": `it("resolves", () => expect([require("./shapes"), require("./button")]).toEqual([3, "web"]));`,
      "shapes.md": "",
      "shapes/index.js": "module.exports = 3;",
      "button.js": `module.exports = "any";`,
      "button.web.js": `module.exports = "web";`,
    },
    { preset: "./preset.js", testRegex: "\\.test\\.", moduleNameMapper: { "\\.svg$": "<rootDir>/rate.js" } },
  );

  it("changes neither how modules resolve nor which files are tests, in workers too", () => {
    const run = project.run(["--maxWorkers=2", "--workerIdleMemoryLimit=1GB"]);
    expect(run).toMatchObject({
      exitCode: 0,
      passed: expect.toContainExactly(["case (1)", "golden", "money.js > cents", "resolves"]),
    });
  });

  it("finds related tests through a helper, past a mapping, and through what a documented source imports", () => {
    const related = project.list(["--findRelatedTests", "cases.test.yaml", "logo.svg", "rate.js", "shapes.md"]);
    expect(related).toEqual(["cases.test.js", "examples.test.js", "golden.test.js"]);
  });

  it("finds the tests of changed and deleted files", () => {
    commit(project);
    fs.rmSync(project.path("logo.svg"));
    project.write({ "__golden__/resolves.test.js/resolves-1234.txt": "" });
    expect(project.list(["--changedSince=main"])).toEqual(["golden.test.js", "resolves.test.js"]);
  });
});
