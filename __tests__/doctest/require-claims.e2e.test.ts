import { findInMarkdown } from "../../src/doctest/find/markdown";
import { Project } from "../support/project";
import { outcomeOf } from "./outcome";

const strictly = (code: string) => outcomeOf(code, true, true);
const FALSE = /^\d+: expect\(received\).toEqual/;

describe("a claim after console.log", () => {
  const log = jest.fn();
  beforeEach(() => void jest.spyOn(console, "log").mockImplementation(log.mockReset()));
  afterEach(() => jest.restoreAllMocks());

  it("is about what is logged, which is still logged once", async () => {
    expect(await outcomeOf("console.log(1 + 1); // => 2")).toBe("holds");
    expect(log.mock.calls).toEqual([[2]]);
    expect(await outcomeOf("console.log(1 + 1); // => 3")).toMatch(FALSE);
    expect(await outcomeOf("console\n  .log(await Promise.resolve(2)) // => 3")).toMatch(/^2: expect/);
  });

  it("is about the call where it says undefined", async () => {
    expect(await outcomeOf('console.log("a", 2); // => undefined')).toBe("holds");
    expect(await outcomeOf("const r = console.log(2); // => 2\nr // => undefined")).toBe("holds");
  });

  it("refuses several values, and a promise", async () => {
    expect(await outcomeOf("console.log(2, 3); // => 2")).toContain("logs 2 values. Log one, or put them in a list.");
    expect(await outcomeOf("console.log(Promise.resolve(2)); // => 2")).toContain("Put `await` before");
  });

  it("leaves other calls alone", async () => {
    expect(await outcomeOf("Math.log(1) // => 0")).toBe("holds");
    expect(await outcomeOf("Math.log(1) // => 1")).toMatch(FALSE);
  });
});

describe("requireClaims", () => {
  it.each([
    "2 // Returns: #",
    "2 // Output: #",
    "2\n// result: #",
    "2 /* Returns: # */",
    "-2 // Returns: -# // a remark",
    "'2' // Returns: `#`",
    "0; // => 0\n({ a: [2, null, undefined] }) // Returns: {\n//   a: [#, null, undefined],\n// }",
    "2 // Returns: #\n[1].length // Returns: 1",
  ])("reads %j as a claim", async (code) => {
    expect(await strictly(code.replace("#", "2"))).toBe("holds");
    expect(await strictly(code.replace("#", "3"))).toMatch(FALSE);
  });

  it("leaves labels as prose without it", async () => {
    expect(await outcomeOf("2 // Returns: 3")).toBe("holds");
  });

  it.each([
    "2",
    "2 // 2",
    "2 // Returns twice as much",
    "2 // Returns: two",
    "2 // Returns: 2 (rounded)",
    "2 // Returns: { two }",
    "2 // Returns: [1, two]",
    "'// Returns: 2'",
    "expect(2)",
    "() => expect(2).toBe(2)",
    'import assert from "node:assert"',
  ])("fails %j, which checks nothing", async (code) => {
    expect(await strictly(code)).toMatch(/^1: This example checks nothing, and `requireClaims` is on\./);
  });

  it.each([
    "expect(2).toBe(2)",
    "null.a // throws",
    'const assert = require("node:assert"); assert.strict.equal(2, 2)',
    'import { equal as same } from "node:assert/strict"; same(2, 2)',
  ])("takes %j for a check", async (code) => {
    expect(await strictly(code)).toBe("holds");
  });

  it("makes an example of a fence that has only a label", () => {
    const page = "```js\n2 // Returns: 2\n```\n```js\n2 // Returns: two\n```\n```js\n2 + // Returns: 2\n```";
    expect(findInMarkdown(page).examples).toEqual([]);
    expect(findInMarkdown(page, true).examples.map(({ line }) => line)).toEqual([1, 7]);
  });
});

it.each(["babel", "v8"])("adds only what ran to the coverage of %s", (provider) => {
  const unused = `exports.unused = () => {\n${"  Math.random();\n".repeat(12)}};`;
  const example = `/**\n * @example\n * used(); // => 1\n * used(); /${"/".repeat(400)} a remark\n */`;
  const project = new Project(
    {
      "lib.js": `${example}\nexports.used = () => 1;\n${unused}`,
      "a.test.js": 'doctest("lib.js", { requireClaims: true });',
    },
    { transform: { "\\.js$": "babel-jest" } },
  );
  const run = project.run(["--coverage", `--coverageProvider=${provider}`, "--coverageReporters=json-summary"]);
  expect(run.passed).toEqual(["lib.js > used"]);
  expect(project.coverage().lines).toBeLessThan(50);
});
