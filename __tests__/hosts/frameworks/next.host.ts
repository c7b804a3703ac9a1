import fs from "node:fs";
import path from "node:path";
import { host } from "../../support/project";
import { blamedCode, containing, FLAGS, frameworkProject, libraryFrames, shownConfigs } from "./framework-project";

// Next downloads its compiler if npm has not installed it, and has no setting against that.
if (!fs.readdirSync(path.join(host, "node_modules/@next")).some((name) => name.startsWith("swc-"))) {
  throw new Error("npm installed no @next/swc package. Let it install optional dependencies.");
}

const project = frameworkProject("next", "react");
const run = project.run(FLAGS);

it.each([
  ["page.spec.tsx", 7],
  ["route.spec.ts", 2],
  ["counter.test.tsx", 2],
  ["use-counter.test.ts", 2],
])("passes %s", (file, count) => {
  expect(run.file(file)).toEqual({ status: "passed", printed: "" });
  expect(run.ranIn(file)).toHaveLength(count);
});

it.each([
  ['behaves like a search ("j") > narrows the list', 'it changed from ["jam", "tea", "toast"] to ["jam"]'],
  ['behaves like a search ("j") > narrows the list', "included at specs/failing.spec.tsx:9"],
  ["a row (1)", 'href="/products/tea"'],
  ["a row (1)", "Case 1 of specs/failing.spec.tsx:11"],
  ["a golden file", '+       href="/products/toast"'],
  ["a teardown", "Still subscribed"],
  ["first reads a lazy hook inside act", "Cannot read properties of null"],
  ["returns act's thenable to change", "An `await` is missing"],
])("fails %j, saying %j", (title, text) => {
  expect(run.failureOf(title)).toContain(text);
});

it("points each failure at the user's line", () => {
  expect(blamedCode(run, "failing.spec.tsx")).toEqual(
    ["search(query)", "toHaveAttribute", "toMatchGoldenFile", "Still subscribed"].map(containing),
  );
  expect(libraryFrames(run)).toEqual([]);
});

it("follows a file of cases to its test", () => {
  const related = project.run([...FLAGS, "--findRelatedTests", "app/api/price/route.cases.yaml"]);
  expect(related).toMatchObject({ exitCode: 0, files: ["route.spec.ts"] });
});

it("compiles", () => {
  const options = { jsx: "react-jsx", module: "preserve" };
  expect(project.typeErrors(["jest", "node", "next"], options)).toBe("");
});

it("keeps the rest of the configuration", () => {
  const { extended, plain } = shownConfigs(project);
  expect(extended).toEqual(plain);
});
