import { Project } from "../support/project";

// Each file has one kind of handle, since the first of a file is what makes equalities read them.
const run = new Project({
  "subject.test.js": `
    subject(() => 1);
    it("compares the subject's value", () => expect({ n: 1 }).toEqual({ n: subject }));
    it("says what the subject held", () => expect({ n: 1 }).not.toEqual({ n: subject }));`,
  "gap.test.js": `
    subject(() => undefined);
    it("takes a missing field for an undefined subject", () => expect({}).toEqual({ n: subject }));`,
  "named.test.js": `
    const n = given("n", () => 1);
    it("says what a handle held", () => expect({ n: 1 }).not.toEqual({ n }));`,
}).run(["--runInBand"]);

it("reads the first handle of a file in an equality", () => {
  expect(run.failureOf("says what the subject held")).toContain("[Function subject] stands for 1");
  expect(run.failureOf("says what a handle held")).toContain("[Function n] stands for 1");
});

it("compares with the value of the subject", () => {
  expect(run.passed.toSorted()).toEqual([
    "compares the subject's value",
    "takes a missing field for an undefined subject",
  ]);
});
