// Two shared groups for testing a warning rule. Each runs all its cases in one real Jest process.
//
//   includeExamples(slips, [["what is wrong", ["a line;", "the line to blame; //!"], "a part of the message"]]);
//   includeExamples(rightCode, [["what is right", ["a line;"]]]);
//
// A second argument adds other files.
import { Project } from "../support/project";
import type { Run } from "../support/report";

type Files = Record<string, string>;

/** The paragraphs that a run printed as warnings. */
export const warningsOf = (run: Run) => run.output.match(/^jest-behaves: warning:.*(\n.+)*/gm) ?? [];

const STRICT = 'require("jest-behaves").configure({ warnings: "error" });';

/** Each file must pass with one warning at the marked line, and must fail with the same words under "error". */
export const slips = sharedExamples(
  "slips",
  (cases: [what: string, source: string[], message: string][], others: Files = {}) => {
    let run: Run;

    beforeAll(() => {
      const files = cases.flatMap(([, source], index) => [
        [`warn${index}.test.js`, source.join("\n")],
        [`error${index}.test.js`, [...source, STRICT].join("\n")],
      ]);
      run = new Project({ ...Object.fromEntries(files), ...others }).run(["-i"]);
    });

    it.each(cases.map(([what, ...rest], index) => [what, index, ...rest] as const))(
      "warns of %s",
      (_, index, source, message) => {
        const line = source.findIndex((each) => each.endsWith("//!")) + 1;
        const [warned, failed] = [`warn${index}.test.js`, `error${index}.test.js`];
        expect(run.file(warned).status).toBe("passed");
        expect(warningsOf(run).filter((each) => each.includes(`: ${warned}:`))).toEqual([
          expect.stringMatching(`^jest-behaves: warning: ${warned}:${line}\n`),
        ]);
        expect(warningsOf(run).find((each) => each.includes(`: ${warned}:`))).toContain(message);
        expect(run.file(failed).status).toBe("failed");
        expect(run.file(failed).printed).toContain(`jest-behaves: warning: ${failed}:${line}\n`);
      },
    );
  },
);

/** Each file must pass under "error". */
export const rightCode = sharedExamples(
  "right code",
  (cases: [what: string, source: string[]][], others: Files = {}) => {
    let run: Run;

    beforeAll(() => {
      const files = cases.map(([, source], index) => [`right${index}.test.js`, [...source, STRICT].join("\n")]);
      run = new Project({ ...Object.fromEntries(files), ...others }).run(["-i"]);
    });

    it.each(cases.map(([what], index) => [what, index] as const))("does not warn of %s", (_, index) => {
      expect(run.file(`right${index}.test.js`)).toEqual({ status: "passed", printed: "" });
    });
  },
);
