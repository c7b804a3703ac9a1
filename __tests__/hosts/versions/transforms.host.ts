import { outcomeOf, RIGHT_OUTCOME } from "./sample";
import { sampleProject, TRANSFORMS, type Transform } from "./transforms";

describe.each(Object.keys(TRANSFORMS) as Transform[])("%s", (transform) => {
  it.each([
    ["CommonJS", "node"],
    ["CommonJS", "jsdom"],
    ["native ESM", "node"],
    ["native ESM", "jsdom"],
  ])("gives the right verdicts and lines as %s under %s", (modules, testEnvironment) => {
    const isEsm = modules !== "CommonJS";
    const project = sampleProject(transform, { testEnvironment }, isEsm);
    const run = project.run(["--runInBand"], isEsm ? { NODE_OPTIONS: "--experimental-vm-modules" } : {});
    expect(outcomeOf(run)).toEqual(RIGHT_OUTCOME);
  });
});
