import fc from "fast-check";
import { compileTitle } from "../../../src/tables/declare/titles";
import type { Row } from "../../../src/tables/row";

const seeded = { seed: 2026, numRuns: 300 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));

describe("a title template", () => {
  const noise = textOf(":", "$", "a", "b", "{", "}", "#", ".", " ", "%s", "$&", "é", "constructor");
  const titleOf = (template: string, cells: object) =>
    compileTitle(template, Object.keys(cells))({ cells, number: 1, source: { kind: "code" } } as Row);

  it("never reads a cell's text as a placeholder", () => {
    fc.assert(
      fc.property(noise, noise, (template, cell) => {
        fc.pre(cell.length <= 80);
        const marked = titleOf(template, { a: "§", b: 2 });
        expect(titleOf(template, { a: cell, b: 2 })).toBe(marked.split("§").join(cell));
      }),
      seeded,
    );
  });

  it("stays as it is where it names no column", () => {
    fc.assert(
      fc.property(noise, (template) => {
        fc.pre(!/[:$]#/.test(template));
        expect(titleOf(template, { other: 1 })).toBe(`${template} (1)`);
      }),
      seeded,
    );
  });
});
