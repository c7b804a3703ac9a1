import { Project } from "../../support/project";
import { outcomeOf, RIGHT_OUTCOME, sample } from "./sample";
import { sampleProject, TRANSFORMS, type Transform } from "./transforms";

it.each(Object.keys(TRANSFORMS) as Transform[])("keeps its lines with --coverage under %s", (transform) => {
  const project = sampleProject(transform, { collectCoverageFrom: ["money.ts"] });
  const run = project.run(["--runInBand", "--coverage", "--coverageReporters=json-summary"]);
  expect(outcomeOf(run)).toEqual(RIGHT_OUTCOME);
  expect(project.coverage().lines).toBe(100);
});

it.each([
  ["--randomize", {}, ["--runInBand", "--randomize", "--seed=7"]],
  ["several workers", { workerIdleMemoryLimit: "4GB" }, ["--maxWorkers=3"]],
  ["restoreMocks and resetModules", { restoreMocks: true, resetMocks: true, resetModules: true }, ["--runInBand"]],
  ["jest-extended after it", { setupFilesAfterEnv: ["jest-extended/all"] }, ["--runInBand"]],
  [
    "jest-extended before it",
    { setupFiles: [], setupFilesAfterEnv: ["jest-extended/all", "jest-behaves/setup"] },
    ["--runInBand"],
  ],
  [
    "no injected globals",
    { injectGlobals: false, setupFiles: [], setupFilesAfterEnv: ["jest-behaves/setup"] },
    ["--runInBand"],
  ],
])("works with %s", (_, settings, flags) => {
  expect(outcomeOf(sampleProject("@swc/jest", settings).run(flags))).toEqual(RIGHT_OUTCOME);
});

it("runs every test once over two shards, and a rerun command picks one", () => {
  const project = sampleProject("@swc/jest");
  const titles = (flags: string[]) => project.run(["--runInBand", ...flags]).tests.map(({ title }) => title);
  const whole = project.run(["--runInBand"]);
  expect([...titles(["--shard=1/2"]), ...titles(["--shard=2/2"])].sort()).toEqual(
    whole.tests.map(({ title }) => title).sort(),
  );
  expect(project.rerun(whole.failureOf("fails in a row"))).toMatchObject({ failed: ["fails in a row"], passed: [] });
});

it("offers jest-extended's matchers as values", () => {
  const source = `
    const { matchers } = require("jest-behaves");
    it("passes", () => expect(3).to(matchers.beOdd().and(matchers.bePositive())));
    it("fails", () => expect(2).to(matchers.beOdd()));`;
  const run = new Project({ "a.test.js": source }, { setupFilesAfterEnv: ["jest-extended/all"] }).run();
  expect(run).toMatchObject({ passed: ["passes"], failed: ["fails"] });
});

describe("the types", () => {
  const refusals = `
    import "./support.js";
    // @ts-expect-error a misspelt matcher
    expect(1).toBeEvenNumbr();
    // @ts-expect-error a wrong argument for a group
    itBehavesLike("even", "2");
    // @ts-expect-error a misspelt column
    where(["a"], [[1]]).it(({ b }) => b);
    expect([1]).toEqual([expect.not.toBeEvenNumber()]);
    expect([1]).toBeCorrectlySorted({ strict: true });`;

  it("compile with @jest/globals", () => {
    const withImport = `\n    import { expect } from "@jest/globals";${refusals}`;
    expect(new Project({ ...sample, "refusals.ts": withImport }).typeErrors(["node"])).toBe("");
  });

  it("compile with @types/jest", () => {
    const withoutImports = Object.entries({ ...sample, "refusals.ts": refusals }).map(([name, text]) => [
      name,
      text.replace(/import .* "@jest\/globals";/, ""),
    ]);
    expect(new Project(Object.fromEntries(withoutImports)).typeErrors(["jest", "node"])).toBe("");
  });
});
