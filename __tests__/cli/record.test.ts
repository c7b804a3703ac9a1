import fs from "node:fs";
import { failuresIn, notRerun } from "../../src/cli/failed/failures";
import { readRecord, writeRecord } from "../../src/cli/failed/record";
import { messageFrom } from "../support/messages";
import { Project } from "../support/project";

describe("the record", () => {
  const { folder } = new Project();
  const project = { id: "p", rootDir: folder, cacheDirectory: folder, setupFiles: [], setupFilesAfterEnv: [] };

  it("is absent before the first run, and then holds what was written", () => {
    expect(readRecord(project)).toBeUndefined();
    writeRecord(project, { "/a.js": ["t"], "/b.js": "all" });
    expect(readRecord(project)).toEqual({ "/a.js": ["t"], "/b.js": "all" });
  });

  where(
    ["text", "reason"],
    [
      ["", "is corrupt"],
      ["null", "is corrupt"],
      ["{}", "is corrupt"],
      ['{"version":1}', "is corrupt"],
      ['{"version":1,"failed":{"/a.js":[1]}}', "is corrupt"],
      ['{"version":2,"failed":{}}', "is from another version of jest-behaves (its format is 2, not 1)"],
    ],
  ).it("is refused", ({ text, reason }) => {
    fs.writeFileSync(`${folder}/jest-behaves-failed-p.json`, text);
    expect(messageFrom(() => readRecord(project))).toContain(reason);
  });

  const outcome = { project, file: "/a.js", hasCrashed: false, failed: [], ran: ["one"] };

  it("holds a file whole if it failed outside its tests", () => {
    expect(failuresIn([{ ...outcome, hasCrashed: true }])).toEqual({ "/a.js": "all" });
  });

  it("keeps what a rerun did not get to", () => {
    expect(notRerun({ "/a.js": ["one", "two"], "/b.js": "all" }, [outcome], [], false)).toEqual({
      "/a.js": ["two"],
      "/b.js": "all",
    });
    expect(notRerun({ "/a.js": "all" }, [outcome], [], true)).toEqual({ "/a.js": "all" });
  });
});
