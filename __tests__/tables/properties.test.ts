import fc from "fast-check";
import { where } from "jest-behaves";
import MarkdownIt from "markdown-it";
import type { Row } from "../../src/tables/row/row";
import { titlerFor } from "../../src/tables/table/title";

const seeded = { seed: 2026, numRuns: 300 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));
const columnsOf = (sizes: number[]) =>
  Object.fromEntries(sizes.map((length, column) => [`c${column}`, Array.from({ length }, (_, n) => n)]));

describe("where.pairwise", () => {
  it("covers every pair, in no more rows than the product has", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 8 }), (sizes) => {
        const rows = where.pairwise(columnsOf(sizes)).rows.map((row) => Object.values(row));
        const pairsSeen = (a: number, b: number) => new Set(rows.map((row) => `${row[a]} ${row[b]}`)).size;
        const seen = sizes.map((_, a) => sizes.map((_, b) => pairsSeen(a, b)));
        expect(seen).toEqual(sizes.map((one, a) => sizes.map((other, b) => (a === b ? one : one * other))));
        expect(new Set(rows.map(String)).size).toBe(rows.length);
      }),
      seeded,
    );
  });

  where(
    ["sizes", "most"],
    [
      [[3, 3, 3, 3], 10],
      [Array<number>(13).fill(3), 22],
      [Array<number>(20).fill(2), 12],
      [[40, 40, 40], 1600],
    ],
  ).it("needs at most :most rows for :sizes", ({ sizes, most }) => {
    expect(where.pairwise(columnsOf(sizes)).rows.length).toBeLessThanOrEqual(most);
  });

  it("gives the rows that users' snapshots are keyed by", () => {
    const { rows } = where.pairwise(columnsOf([2, 3, 2, 4, 3]));
    expect(rows.map((row) => Object.values(row).join("")).join(" ")).toBe(
      "00000 11101 02102 00011 11012 12110 10122 01020 12021 10030 01131 12032",
    );
  });
});

describe("a title template", () => {
  const noise = textOf(":", "$", "a", "b", "{", "}", "#", ".", " ", "%s", "$&", "é", "constructor");
  const titleOf = (template: string, cells: object) =>
    titlerFor(template, Object.keys(cells))({ cells, number: 1, source: { kind: "code" } } as Row);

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

it("reads any tagged template into rows that hold every cell, or refuses it clearly", () => {
  fc.assert(
    fc.property(
      fc.array(textOf("a", "b", "|", "\n", " ", "//", "---"), { minLength: 1, maxLength: 5 }),
      textOf("|", "\n", " "),
      fc.boolean(),
      (texts, gap, isTidy) => {
        const raw = isTidy ? texts.map((text, index) => (index === 0 ? `${text}\n` : gap)) : texts;
        const cells = raw.slice(1).map((_, index) => index);
        let outcome: unknown;
        try {
          outcome = where(Object.assign([...raw], { raw }), ...cells).rows.flatMap((row) => Object.values(row));
        } catch (error) {
          outcome = /^(The table has|Row \d+ |where needs)/.test((error as Error).message) ? cells : error;
        }
        expect(outcome).toEqual(cells);
      },
    ),
    { ...seeded, numRuns: 1000 },
  );
});

it("renders Markdown that a parser reads back as the cell's own text", () => {
  const parser = new MarkdownIt({ html: true });
  fc.assert(
    fc.property(textOf(..."\\`*_[]()<>&|~$#!-: \n", "a", "&amp;", "<b>", "http://x.example"), (text) => {
      const tokens = parser
        .parse(where([{ text, end: "end" }]).toMarkdown(), {})
        .filter(({ type }) => type === "inline");
      const read = tokens.map(({ children }) =>
        children
          ?.map(({ type, content }) => (type === "text" ? content : content === "<br>" ? "\n" : `<${type}>`))
          .join(""),
      );
      expect(read).toEqual(["text", "end", text, "end"]);
    }),
    seeded,
  );
});
