import { Project } from "../support/project";

const run = new Project({
  "a.test.js": `
    describe("two requirements", () => {
      for (const name of ["first", "second"]) sharedExamples(name, () => { given.required("n"); it(name, () => {}); });
      includeExamples("first");
      includeExamples("second");
    });`,
}).run();

it.each(["first", "second"])("blames an unmet requirement on the test's own group, the %s", (name) => {
  expect(run.failureOf(`two requirements > ${name}`)).toContain(`The shared group "${name}", included in`);
});
