import { stripVTControlCharacters } from "node:util";
import { ExampleRun } from "../../src/doctest/run/example-run";

/** Runs `code` as an example: "holds", or the line that is blamed and the message. */
export async function outcomeOf(code: string, isTypeScript = true, requireClaims = false, scope = {}) {
  const example = { title: "", line: 1, codeLine: 1, code, isTypeScript };
  const file = { path: `${__dirname}/page.md`, lines: code.split("\n"), examples: [example], hasExports: false };
  const run = new ExampleRun(file, example, scope, requireClaims);
  try {
    await run.run();
    return "holds";
  } catch (error) {
    return `${run.position.line}: ${stripVTControlCharacters((error as Error).message)}`;
  }
}
