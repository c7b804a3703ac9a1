import { blamedCode, containing, FLAGS, frameworkProject, libraryFrames, shownConfigs } from "./framework-project";

const project = frameworkProject("react-native");
const run = project.run(FLAGS);

it("passes rating.spec.tsx", () => {
  expect(run.file("rating.spec.tsx")).toEqual({ status: "passed", printed: "" });
  expect(run.ranIn("rating.spec.tsx")).toHaveLength(7);
});

it.each([
  ['behaves like a button ("More", 2) > adds stars', "change the stars by 2, but it changed by 1, from 3 to 4"],
  ['behaves like a button ("More", 2) > adds stars', "included at src/failing.spec.tsx:9"],
  ["a row (1)", "Received instance is not enabled"],
  ["a row (1)", "Case 1 of src/failing.spec.tsx:11"],
  ["a golden file", "-   3\n+   4"],
  ["a teardown", "Still subscribed"],
])("fails %j, saying %j", (title, text) => {
  expect(run.failureOf(title)).toContain(text);
});

it("points each failure at the user's line", () => {
  expect(blamedCode(run, "failing.spec.tsx")).toEqual(
    ["press(name)", "toBeEnabled", "toMatchGoldenFile", "Still subscribed"].map(containing),
  );
  expect(libraryFrames(run)).toEqual([]);
});

it.each([
  ["a file for the preset's platform", "src/store.ios.ts"],
  ["a golden file", "src/golden/stars.txt"],
])("follows %s to its tests", (_, file) => {
  expect(project.list([...FLAGS, "--findRelatedTests", file])).toEqual(["src/failing.spec.tsx", "src/rating.spec.tsx"]);
});

it("keeps the rest of the configuration", () => {
  const { extended, plain } = shownConfigs(project);
  expect(plain.haste).toMatchObject({ defaultPlatform: "ios" });
  expect(extended).toEqual(plain);
});
