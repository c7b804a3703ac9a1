import { framedLines } from "../support/messages";
import { Project } from "../support/project";
import { warningsOf } from "./warning-cases";

const IMPORT = 'const { configure } = require("jest-behaves");';
const slip = (title: string) => `it("${title}", () => expect(() => subject()).toThrow());`;
const LOOP = 'for (const n of [1, 2, 3]) { given("n", () => n); it("n" + n, () => {}); }';

describe("by default", () => {
  const run = new Project({
    "a.test.js": `for (const n of [1, 2]) ${slip("a")}\n${slip("b")}`,
    "b.test.js": `jest.spyOn(console, "error").mockImplementation(() => {}); require("./shared");`,
    "c.test.js": 'require("./shared");',
    "shared.js": slip("shared"),
    "levels.test.js": `${IMPORT}
      describe("off", () => { ${slip("t")} ${LOOP} configure({ warnings: "off" }); });
      describe("error", () => {
        configure({ warnings: "error" });
        for (const title of ["one", "two"]) it(title, () => { try { subject(); } catch {} });
        describe("inherited", () => { configure({}); ${slip("t")} });
        describe("off again", () => { configure({ warnings: "off" }); ${slip("t")} });
      });`,
    "file.test.js": `${IMPORT} configure({ warnings: "error" });\n${LOOP}`,
    "level.test.js": `${IMPORT} configure({ warnings: "loud" });`,
    "option.test.js": `${IMPORT} configure({ warning: "off" });`,
    "late.test.js": `${IMPORT} it("late", () => configure({ warnings: "off" }));`,
  }).run(["-i"]);

  it("prints a paragraph with the line, the problem and the cure", () => {
    expect(warningsOf(run)).toContain(
      [
        "jest-behaves: warning: a.test.js:2",
        "A test passed after it caught an error from jest-behaves, so it may have judged that in place of your code's:",
        '  The lazy value "subject" is not defined for this test.',
        "Mend what that error names. To keep it from happening again, give toThrow the message or class that you expect.",
      ].join("\n"),
    );
  });

  it("prints it once for each line in each test file", () => {
    const places = warningsOf(run).map((each) => /warning: (.*)/.exec(each)?.[1]);
    expect(places).toContainExactly(["a.test.js:1", "a.test.js:2", "shared.js:1", "shared.js:1"]);
  });

  it('fails each test under "error", in the describe and below it, whatever the test catches', () => {
    expect(run.failed).toContainExactly(["error > one", "error > two", "error > inherited > t", "late"]);
    expect(run.failureOf("error > two")).toContain('This is a failure because `warnings` is set to "error".');
  });

  it("fails the file, once and at the line, where there is no test to fail", () => {
    const { status, printed } = run.file("file.test.js");
    expect(status).toBe("failed");
    expect(framedLines(printed)).toEqual([`2 | ${LOOP}`]);
  });

  it("rejects a bad call of configure", () => {
    expect(run.file("level.test.js").printed).toContain(
      'configure needs "warn", "error" or "off" as `warnings`, but got "loud".',
    );
    expect(run.file("option.test.js").printed).toContain('configure has no option "warning". Did you mean "warnings"?');
    expect(run.failureOf("late")).toContain("configure was called while tests were running");
  });
});

it.each([
  ["setupFiles", { setupFiles: ["jest-behaves/setup", "./strict.js"] }],
  ["setupFilesAfterEnv", { setupFilesAfterEnv: ["./strict.js"] }],
  ["globals", { globals: { "jest-behaves": { warnings: "error" } } }],
])("takes the level from %s, unless the file has its own", (_, settings) => {
  const files = {
    "strict.js": `${IMPORT} configure({ warnings: "error" });`,
    "a.test.js": slip("strict"),
    "b.test.js": `${IMPORT} configure({ warnings: "off" }); ${slip("own")}`,
  };
  expect(new Project(files, settings).run(["-i"])).toMatchObject({ failed: ["strict"], passed: ["own"] });
});
