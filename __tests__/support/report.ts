import fs from "node:fs";
import { stripVTControlCharacters as plain } from "node:util";

interface Report {
  testResults: {
    name: string;
    status: string;
    message: string;
    assertionResults: {
      ancestorTitles: string[];
      title: string;
      status: string;
      failureMessages: string[];
      location?: { line: number } | null;
    }[];
  }[];
}

export type Run = ReturnType<typeof readReport>;

/** What a Jest process did. A test's title is its path, as in `outer > inner > test`. */
export function readReport(file: string, exitCode: number | null, output: string) {
  if (!fs.existsSync(file)) throw new Error(`Jest wrote no report:\n${output}`);
  const { testResults } = JSON.parse(fs.readFileSync(file, "utf8")) as Report;
  const tests = testResults.flatMap(({ assertionResults }) =>
    assertionResults.map(({ ancestorTitles, title, status, failureMessages, location }) => ({
      title: [...ancestorTitles, title].join(" > "),
      status,
      failure: plain(failureMessages.join("\n")),
      line: location?.line,
    })),
  );
  const titles = (wanted: string) => tests.filter(({ status }) => status === wanted).map(({ title }) => title);
  return {
    exitCode,
    output: plain(output),
    tests,
    passed: titles("passed"),
    failed: titles("failed"),
    skipped: titles("pending"),
    /** The test files that were run, without their folders. */
    files: testResults.map(({ name }) => name.replace(/.*[\\/]/, "")).sort(),
    /** The last titles of the tests that ran in one file. */
    ranIn(name: string) {
      const results = testResults.flatMap((each) => (each.name.endsWith(`/${name}`) ? each.assertionResults : []));
      return results.filter(({ status }) => status !== "pending").map(({ title }) => title);
    },
    /** A failed test's message and stack. */
    failureOf(title: string) {
      const test = tests.find((each) => each.title === title && each.status === "failed");
      if (!test) throw new Error(`No test "${title}" failed:\n${output}`);
      return test.failure;
    },
    /** One test file's status, and what Jest printed for it, code frames included. */
    file(name: string) {
      const result = testResults.find((each) => each.name.endsWith(`/${name}`));
      if (!result) throw new Error(`Jest did not run ${name}:\n${output}`);
      return { status: result.status === "focused" ? "passed" : result.status, printed: plain(result.message) };
    },
  };
}
