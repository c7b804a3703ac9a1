/* eslint-disable jest-behaves/no-disabled-tests -- the mark is what is tested */
import fc from "fast-check";
import { where } from "jest-behaves";
import { messageFrom } from "../../support/messages";

it("notices a short row even when a long one makes up for it", () => {
  const build = () => where`
    a    | b
    ${1}
    ${2} | ${3} | ${4}
  `;
  expect(messageFrom(build)).toBe(
    'Row 1 (__tests__/tables/inline/template.test.ts:9) has 1 cell, but the table has 2 columns: "a", "b". Give it one cell for each.',
  );
});

it("refuses a cell that is written as text", () => {
  const build = () => where`
    a    | b
    ${1} | two
  `;
  expect(messageFrom(build)).toBe(
    'The table has the text "two" between its cells. Write the column names on the first line, and each cell as ${value}.',
  );
});

it("refuses a row that is commented out, since its cells still count", () => {
  const build = () => where`
    a
    ${1}
    // ${2}
  `;
  expect(messageFrom(build)).toBe(
    'The table has the text "//" between its cells. A comment cannot switch a row off: remove the row, or add a $skip column.',
  );
});

it("refuses a header with a gap, and a missing one", () => {
  expect(messageFrom(() => where`a || b`)).toBe('where needs a name for each column, but got ["a", "", "b"].');
  expect(messageFrom(() => where`${1}`)).toBe('where needs a name for each column, but got [""].');
});

it("reads marks, names with spaces, and a comment at the very end", () => {
  const table = where`
    first name | $skip
    ${"Ada"}   | ${true} // for now`;
  expect(table.rows).toStrictEqual([{ "first name": "Ada" }]);
});

const seeded = { seed: 2026, numRuns: 300 };
const textOf = (...pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(""));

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
