import { framedLines } from "../../support/messages";
import { Project } from "../../support/project";

it("shows each failed case once, in the file's own encoding, however the test failed", () => {
  const run = new Project({
    "data/a.csv": Buffer.from("\ufeffway\r\ncafé\r\nthrow\r\nhang\r\n", "utf16le"),
    "a.test.js": `
      where.file("data/a.csv").it(({ way }) => {
        if (way === "throw") throw "text";
        return way === "hang" ? new Promise(() => {}) : expect(way).toBe("tea");
      }, 20);`,
  }).run();
  const { printed } = run.file("a.test.js");
  expect(framedLines(printed)).toEqual(["2 | café", "3 | throw", "4 | hang"]);
  expect(printed).toMatch(
    / 1 \| way\n +> 2 \| café\n +\| \^\n +3 \| throw\n +4 \| hang\n +5 \|\n\n +at data\/a\.csv:2:1\n.*a\.test\.js:3:/,
  );
});
