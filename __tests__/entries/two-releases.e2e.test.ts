import fs from "node:fs";
import path from "node:path";
import { host, Project } from "../support/project";

const CONTRACT = `
  const { given, sharedExamples } = require("jest-behaves");
  require("jest-behaves/matchers");
  sharedExamples("published", () => { const n = given.required("n"); it("t", () => expect(n()).toBe(1)); });`;

/** Installs a real copy of the package under a contract, and labels it as `release`. */
function installCopy(project: Project, contract: string, release?: string) {
  const copy = project.path(`node_modules/${contract}/node_modules/jest-behaves`);
  project.write({ [`node_modules/${contract}/index.js`]: CONTRACT });
  fs.cpSync(path.join(host, "node_modules/jest-behaves"), copy, { recursive: true, dereference: true });
  for (const name of fs.readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    if (!release || !name.endsWith(".js")) continue;
    const text = fs.readFileSync(path.join(copy, name), "utf8");
    fs.writeFileSync(path.join(copy, name), text.replace(/(?<=RELEASE = ")[\d.]+/, release));
  }
}

/** 0.2 cannot be changed, so this is its own entry point, as it was published. */
function installReleased(project: Project, contract: string) {
  const entry = fs.readFileSync(path.join(__dirname, "fixtures/entry-0.2.txt"), "utf8");
  project.write({
    [`node_modules/${contract}/index.js`]: CONTRACT.replace('require("jest-behaves/matchers");', ""),
    [`node_modules/${contract}/node_modules/jest-behaves/index.js`]: entry,
    [`node_modules/${contract}/node_modules/jest-behaves/package.json`]:
      '{ "name": "jest-behaves", "exports": "./index.js" }',
    [`node_modules/${contract}/node_modules/jest-behaves/bundles/engine.js`]:
      "(function (module) { module.exports = { sharedExamples() {} }; })",
  });
}

const including = (contract: string) => `
  require("jest-behaves/setup"); require("${contract}");
  describe("${contract}", () => { given("n", () => 2); itBehavesLike("published"); });`;

const project = new Project(
  {
    ...Object.fromEntries(["same", "older", "released", "newer"].map((name) => [`${name}.test.js`, including(name)])),
    "newer-first.test.js": `
      require("newer"); require("jest-behaves/setup");
      describe("newer first", () => { given("n", () => 2); itBehavesLike("published"); });`,
    "released-first.test.js": 'require("released"); require("jest-behaves");',
    "first-release.test.js": `require("jest-behaves"); globalThis[Symbol.for("jest-behaves")].has("groups");`,
  },
  { setupFiles: [] },
);
installCopy(project, "same");
installCopy(project, "older", "0.0");
installCopy(project, "newer", "0.10");
installReleased(project, "released");
const run = project.run(["-i"]);

it.each(["same", "older", "released", "newer first"])("shares groups, values and the trail: %s", (name) => {
  expect(run.failureOf(`${name} > behaves like published > t`)).toMatch(
    /Received: 2\n\nShared group "published" included at [\w-]+\.test\.js:2\nRerun: .*\n +at /,
  );
});

it("says why a newer release cannot load after this one", () => {
  expect(run.file("newer.test.js").printed).toMatch(
    /jest-behaves 0\.10 \(in .*newer.node_modules.*\) cannot run in this test file, because the older [\d.]+ \(in .*\) was loaded first\..* Install 0\.10 in your project/,
  );
});

it("says why it cannot load after 0.2", () => {
  expect(run.file("released-first.test.js").printed).toContain("because the older 0.1 or 0.2 (in ");
});

it("stops 0.1 as it asks for its groups", () => {
  expect(run.file("first-release.test.js").printed).toContain("jest-behaves 0.1 cannot run beside ");
});
