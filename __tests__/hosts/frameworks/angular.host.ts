import { blamedCode, containing, FLAGS, frameworkProject, libraryFrames, shownConfigs } from "./framework-project";

const project = frameworkProject("angular", "angular");
// The preset checks each file's types as it transforms it.
const run = project.run([...FLAGS, "--testPathIgnorePatterns=fixture.test.ts"]);

it.each([
  ["cart.spec.ts", 10],
  ["teardown.spec.ts", 4],
  ["signals.test.ts", 1],
  ["teardown.test.ts", 1],
])("passes %s", (file, count) => {
  expect(run.file(file)).toEqual({ status: "passed", printed: "" });
  expect(run.ranIn(file)).toHaveLength(count);
});

it.each([
  ["behaves like a purchase (4) > adds to the total", "change the total by 4, but it changed by 3, from 0 to 3"],
  ["behaves like a purchase (4) > adds to the total", "included at src/failing.spec.ts:10"],
  ["a row (1)", 'Received: "0 NOK"'],
  ["a row (1)", "Case 1 of src/failing.spec.ts:12"],
  ["a golden file", "-   0 EUR\n+   2 EUR"],
  ["a teardown", "Still subscribed"],
  ["a signal that is not called", "to change the signal, but it stayed [Function computed]"],
])("fails %j, saying %j", (title, text) => {
  expect(run.failureOf(title)).toContain(text);
});

it("points each failure at the user's line", () => {
  expect(blamedCode(run, "failing.spec.ts")).toEqual(
    ["expect(buy)", "toBe(shown)", "toMatchGoldenFile", "Still subscribed", "the signal"].map(containing),
  );
  expect(libraryFrames(run)).toEqual([]);
});

it("prints a fixture in a golden file as a snapshot does", () => {
  const test = project.read("recipes/fixture.test.ts").replace(/toMatchGoldenFile\(.*\)/, "toMatchSnapshot()");
  const both = project.write({ "recipes/snapshot.test.ts": test }).run([...FLAGS, "(fixture|snapshot).test.ts"]);
  expect(both.file("fixture.test.ts")).toEqual({ status: "passed", printed: "" });
  const snapshots = project.read("recipes/__snapshots__/snapshot.test.ts.snap");
  expect(snapshots).toContain(`\`\n${project.read("recipes/golden/counter.txt")}\``);
});

it("ends with a verdict for a fixture that no serializer prints", () => {
  const bare = project.run([...FLAGS, "--config=bare.config.mjs", "fixture.test.ts"]);
  expect(bare.failureOf("renders the count")).toMatch(/^.*toMatchGoldenFile/);
});

it("keeps the rest of the configuration", () => {
  const { extended, plain } = shownConfigs(project);
  expect(extended).toEqual(plain);
});
