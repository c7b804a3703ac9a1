import { readArguments } from "../../src/cli/arguments";
import { messageFrom } from "../support/messages";
import { Project } from "../support/project";

describe("arguments", () => {
  const project = new Project({ "a b.test.js": "one\r\ntwo\n" });
  const file = project.path("a b.test.js");
  const read = (...args: string[]) =>
    readArguments(args, (option) => (option === "-t" ? "one" : option === "--reporters" ? "many" : "none"));

  it("go to Jest, in order, unless they are the command's", () => {
    const args = [
      "-t",
      "port:80",
      "--failed",
      "--ci",
      `${file}:2`,
      "--reporters",
      "a:1",
      `${file}:1:7`,
      "--x=y:1",
      "p",
    ];
    expect(read(...args)).toMatchObject({
      failed: true,
      lines: [
        { file, line: 2 },
        { file, line: 1 },
      ],
      forJest: ["-t", "port:80", "--ci", "--reporters", "a:1", "--x=y:1", "p"],
    });
  });

  it("give tags in either form, with or without @", () => {
    expect(read("--tag", "a, ~@b:c", "--tag=d").tags).toEqual([
      [
        { name: "a", isWanted: true },
        { name: "b:c", isWanted: false },
      ],
      [{ name: "d", isWanted: true }],
    ]);
  });

  where(
    ["args", "message"],
    [
      [["nowhere.js:1"], "nowhere.js does not exist. Give its path from the current folder"],
      [["C:\\app\\a.test.js:12"], "C:\\app\\a.test.js does not exist."],
      [[`${file}:3`], ":3 is past the end of the file, which has 2 lines."],
      [[`${file}:0`], ":0 is no line, since lines count from 1."],
      [["--tag"], `--tag needs the name of a tag, but got "". Write --tag db, --tag a,b or --tag '~slow'.`],
      [["--tag", "--ci"], 'but got ""'],
      [["--tag="], 'but got ""'],
      [["--tag", "a,"], 'but got "a,"'],
      [["--tag", "~"], 'but got "~"'],
      [["--tag", "a b"], 'but got "a b"'],
    ],
  ).it("are refused", ({ args, message }) => expect(messageFrom(() => read(...args))).toContain(message));
});
