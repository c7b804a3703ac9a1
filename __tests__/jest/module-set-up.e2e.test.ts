import { runLogging } from "../support/logging";
import { Project, resolveInHost } from "../support/project";

const run = runLogging({
  "mocked.test.js": `
    jest.mock("node:module", () => ({}));
    jest.mock("module", () => ({}));
    where([{ n: 1 }]).it("with node:module mocked", ({ n }) => expect([n]).toContainExactly([2]));`,
  "circus.test.js": `
    require("jest-circus");
    where([{ n: 1 }]).it("after importing jest-circus", ({ n }) => expect(n).toBe(2));`.replace(
    "jest-circus",
    require.resolve("jest-circus", { paths: [require.resolve("jest-config", { paths: [jestCli()] })] }),
  ),
  "chdir.test.js": `
    process.chdir("..");
    where([{ n: 1 }]).it("after chdir", ({ n }) => { process.chdir(__dirname + "/sub"); expect(n).toBe(2); });
    afterAll(() => process.chdir(__dirname));`,
  "sub/empty.txt": "",
});

function jestCli() {
  return require.resolve("jest-cli", { paths: [resolveInHost("jest")] });
}

it.each([
  ["with node:module mocked", "mocked.test.js:3"],
  ["after importing jest-circus", "circus.test.js:2"],
  ["after chdir", "chdir.test.js:2"],
])("leaves its trail %s", (title, place) => {
  expect(run.failureOf(`${title} (1)`)).toContain(
    `Case 1 of ${place}  { n: 1 }\nRerun: npx jest ${place.split(":")[0]}`,
  );
});

it("finds the runner when a setup file has imported jest-circus", () => {
  const circus = require.resolve("jest-circus", { paths: [require.resolve("jest-config", { paths: [jestCli()] })] });
  const files = {
    "early.js": `require(${JSON.stringify(circus)}); require("jest-behaves").given.eager("n", () => 1);`,
    "a.test.js": 'it("t", () => expect(given.get("n")).toBe(1)); where([{ n: 2 }]).it(({ n }) => expect(n).toBe(1));',
  };
  const result = new Project(files, { setupFiles: ["./early.js", "jest-behaves/setup"] }).run();
  expect(result.passed).toEqual(["t"]);
  expect(result.failureOf("n: 2")).toContain("Case 1");
});
