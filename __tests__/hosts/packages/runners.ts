// How a user of http-matchers sets up each runner, and how to read that runner's report.
import fs from "node:fs";
import path from "node:path";
import { stripVTControlCharacters as plain } from "node:util";
import { host, Project, resolveInHost } from "../../support/project";

/** The failure of each test, by title. It is empty for a test that passed. */
type Failures = Record<string, string>;

interface Runner {
  /** Runs a test file that holds `tests`. */
  run(tests: string): Failures;
  /** Each way to type `expect`: the first lines of a test file, and the `types` of tsconfig.json. */
  typings: { name: string; header: string; types: string[] }[];
  /** Packages that installing http-matchers must not have brought. */
  absent: string[];
}

const JEST = ["jest", "jest-circus", "jest-runtime", "@jest/core", "@types/jest"];

function failuresIn(project: Project, { stdout, stderr }: { stdout: string; stderr: string }): Failures {
  const tests: { title: string; failureMessages: string[] }[] = project.has("report.json")
    ? JSON.parse(project.read("report.json")).testResults[0].assertionResults
    : [];
  if (tests.length === 0) throw new Error(`No test ran:\n${stdout}${stderr}`);
  return Object.fromEntries(tests.map(({ title, failureMessages }) => [title, plain(failureMessages.join("\n"))]));
}

const jestRunner: Runner = {
  run(tests) {
    const project = new Project(
      { "a.test.js": `const { redirectTo } = require("http-matchers");\n${tests}` },
      { setupFiles: [], setupFilesAfterEnv: ["http-matchers/jest"] },
    );
    return failuresIn(project, project.exec([resolveInHost("jest/bin/jest"), "--json", "--outputFile=report.json"]));
  },
  typings: [
    { name: "@types/jest", header: "", types: ["jest", "node", "http-matchers/jest"] },
    { name: "@jest/globals", header: 'import { expect } from "@jest/globals";', types: ["node", "http-matchers/jest"] },
  ],
  absent: ["vitest"],
};

const vitestRunner: Runner = {
  run(tests) {
    const project = new Project({
      "vitest.config.mjs": 'export default { test: { setupFiles: ["http-matchers/vitest"] } };',
      "a.test.mjs": `import { expect, it } from "vitest";\nimport { redirectTo } from "http-matchers";\n${tests}`,
    });
    const vitest = path.join(resolveInHost("vitest/package.json"), "../vitest.mjs");
    return failuresIn(project, project.exec([vitest, "run", "--reporter=json", "--outputFile=report.json"]));
  },
  typings: [{ name: "Vitest", header: 'import { expect } from "vitest";', types: ["node", "http-matchers/vitest"] }],
  absent: [...JEST, "expect"],
};

const NODE_HEADER = 'import { expect } from "expect";\nimport "http-matchers/expect";';

const nodeRunner: Runner = {
  run(tests) {
    const project = new Project({
      "a.test.mjs": `import { it } from "node:test";\n${NODE_HEADER}\nimport { redirectTo } from "http-matchers";\n${tests}`,
      "reporter.mjs": `
        export default async function* asJestReports(events) {
          const assertionResults = [];
          for await (const { type, data } of events) {
            if (type === "test:pass") assertionResults.push({ title: data.name, failureMessages: [] });
            if (type === "test:fail") assertionResults.push({ title: data.name, failureMessages: [data.details.error.cause.stack] });
          }
          yield JSON.stringify({ testResults: [{ assertionResults }] });
        }`,
    });
    const flags = ["--test-reporter=./reporter.mjs", "--test-reporter-destination=report.json"];
    return failuresIn(project, project.exec([...flags, "a.test.mjs"]));
  },
  typings: [{ name: "expect", header: NODE_HEADER, types: ["node"] }],
  absent: [...JEST, "vitest"],
};

const { dependencies } = JSON.parse(fs.readFileSync(path.join(host, "package.json"), "utf8"));

/** The runner that the host asked for. */
export const runner = dependencies.vitest ? vitestRunner : dependencies.expect ? nodeRunner : jestRunner;
