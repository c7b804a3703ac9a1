import { drawCodeFrame } from "../../src/failures/code-frame";

const frameOf = (lines: string[], line: number, column: number, isInColour = false) =>
  drawCodeFrame({ file: "a.yaml", line, column, lineAt: (number) => lines[number - 1] }, isInColour).split("\n");

it("shows two lines above and three below, with their numbers lined up", () => {
  expect(frameOf([..."abcdefg", "\t- h", "", ..."jkl"], 8, 4)).toEqual([
    "   6 | f",
    "   7 | g",
    ">  8 | \t- h",
    "     | \t  ^",
    "   9 |",
    "  10 | j",
    "  11 | k",
  ]);
});

it("stops at the ends of the file, and keeps a terminal from acting on its text", () => {
  expect(frameOf(["\x1b[2J"], 1, 1)).toEqual(["> 1 | \\u001b[2J", "    | ^"]);
});

it("colours the marker and the gutter", () => {
  expect(frameOf(["a"], 1, 1, true)[0]).toBe("\x1b[1;31m>\x1b[0m\x1b[90m 1 |\x1b[0m a");
});
