import fs from "node:fs";
import { afterRerun } from "../../src/cli/failed/failures";
import { readRecord, updateRecord, writeRecord } from "../../src/cli/failed/record";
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

  it("is read as release 0.2 wrote it", () => {
    fs.writeFileSync(`${folder}/jest-behaves-failed-p.json`, '{"version":1,"failed":{"/a.js":["t"],"/b.js":"all"}}');
    expect(readRecord(project)).toEqual({ "/a.js": ["t"], "/b.js": "all" });
  });

  it("takes each file's latest line, but not one that was cut short", () => {
    writeRecord(project, { "/a.js": "all", "/b.js": "all", "/c.js": "all" });
    updateRecord(project, "/a.js", []);
    updateRecord(project, "/b.js", ["two\nlines"]);
    fs.appendFileSync(`${folder}/jest-behaves-failed-p.json`, '\n["/c.js",[');
    expect(readRecord(project)).toEqual({ "/b.js": ["two\nlines"], "/c.js": "all" });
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

  const report = {
    file: "/a.js",
    chosen: 1,
    isWhole: false,
    declaringLines: [],
    choosingLines: [],
    tags: [],
    gone: [],
  };

  it("holds a file whole if it failed outside its tests", () => {
    expect(afterRerun({}, [{ ...outcome, hasCrashed: true }], [])).toEqual({ "/a.js": "all" });
  });

  it("keeps what a rerun did not get to", () => {
    expect(afterRerun({ "/a.js": ["one", "two"], "/b.js": "all" }, [outcome], [report])).toEqual({
      "/a.js": ["two"],
      "/b.js": "all",
    });
    expect(afterRerun({ "/a.js": "all" }, [outcome], [report])).toEqual({ "/a.js": "all" });
  });

  it("drops a name that is gone only once its file has run whole", () => {
    const after = (isWhole: boolean) =>
      afterRerun({ "/a.js": ["old"] }, [outcome], [{ ...report, gone: ["old"], isWhole }]);
    expect([after(false), after(true)]).toEqual([{ "/a.js": ["old"] }, {}]);
  });
});
