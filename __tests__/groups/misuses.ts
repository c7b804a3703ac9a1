import { framedLines } from "../support/messages";
import { Project } from "../support/project";
import type { Run } from "../support/report";

/** What is wrong; a test file's lines, with `//!` on the one to blame; and the message's lines. */
export type Misuse = [what: string, source: string[], message: string[]];

/** Each file must fail with its message, and with a code frame on the marked line. `FILE` stands for its name. */
export const misuses = sharedExamples("misuses", (cases: Misuse[]) => {
  const files = cases.map(([what, source, message], index) => ({ what, source, message, file: `${index}.test.js` }));
  let run: Run;

  beforeAll(() => {
    run = new Project(Object.fromEntries(files.map(({ file, source }) => [file, source.join("\n")]))).run();
  });

  it.each(files.map((each) => [each.what, each] as const))("reports %s", (_, { file, source, message }) => {
    const { status, printed } = run.file(file);
    const blamed = source.findIndex((line) => line.endsWith("//!"));
    expect(status).toBe("failed");
    expect(printed.replace(/^ +/gm, "")).toContain(`\n${message.join("\n").replaceAll("FILE", file)}\n`);
    expect(framedLines(printed)).toEqual([`${blamed + 1} | ${source[blamed]}`]);
    expect(printed).not.toContain("jest-behaves/build");
  });
});
