import { OWN_OPTIONS, readArguments } from "../../src/cli/arguments";
import { ProjectJest } from "../../src/jest/process";
import { messageFrom } from "../support/messages";
import { Project } from "../support/project";

describe("arguments", () => {
  const project = new Project({ "a b.test.js": "one\r\ntwo\n" });
  const file = project.path("a b.test.js");
  const parse = ProjectJest.find(__dirname)!.addOptions(OWN_OPTIONS);
  const read = (...args: string[]) => readArguments(args, parse);

  it("go to Jest, in order, unless they are lines", () => {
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
      forJest: ["-t", "port:80", "--failed", "--ci", "--reporters", "a:1", "--x=y:1", "p"],
    });
  });

  where(
    ["args", "patterns", "ignored"],
    [
      ["--testPathIgnorePatterns e2e --tag ~slow cart", ["cart"], ["e2e"]],
      ["--test-path-ignore-patterns=e2e --tag=db cart", ["cart"], ["e2e"]],
      ["--testPathIgnorePatterns e2e slow --failed cart", ["cart"], ["e2e", "slow"]],
      ["--tag db cart --testPathIgnorePatterns e2e", ["cart"], ["e2e"]],
      ["--testPathIgnorePatterns e2e -- --tag --failed", ["--tag", "--failed"], ["e2e"]],
    ],
  ).it("leave Jest's their meaning: :args", ({ args, patterns, ignored }) => {
    expect(read(...args.split(" ")).parsed).toMatchObject({ _: patterns, testPathIgnorePatterns: ignored });
  });

  where(
    ["before", "isLine"],
    [
      ["-t", false],
      ["-it", false],
      ["--test-name-pattern", false],
      ["--env", false],
      ["--tag", false],
      ["--selectProjects", false],
      ["--selectProjects web", true],
      ["--selectProjects=web", true],
      ["-t=name", true],
      ["-t name", true],
      ["--bail", true],
      ["--no-cache", true],
      ["--failed", true],
      ["-t name --", true],
    ],
  ).it("tell a line from a value after :before", ({ before, isLine }) => {
    expect(read(...before.split(" "), `${__filename}:1`).lines).toHaveLength(isLine ? 1 : 0);
  });

  it("tell a line from a value that is spelt the same", () => {
    expect(read("-t", `${file}:1`, `${file}:1`)).toMatchObject({ lines: [{ line: 1 }], forJest: ["-t", `${file}:1`] });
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
