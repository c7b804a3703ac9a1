import fs from "node:fs";
import { fileWith, withoutFolders } from "../../../support/files";
import { messageFrom } from "../../../support/messages";
import { errorFrom } from "../reading";

const errorFor = (file: string) => withoutFolders(messageFrom(() => where.file(file)));
const latin1 = (text: string) => Buffer.from(text, "latin1");

it("says that a file is missing, and suggests its neighbour", () => {
  const file = fileWith("cases.yaml", "- n: 1");
  expect(errorFor(file.replace(/yaml$/, "yml"))).toBe('cases.yml does not exist. Did you mean "cases.yaml"?');
  expect(errorFor("absent.csv")).toBe(
    "__tests__/tables/files/text/absent.csv does not exist. A relative path starts at the file that makes the call.",
  );
});

it("does not take an unreadable file for a missing one", () => {
  const [loop, folder] = [fileWith("loop.csv"), fileWith("folder.csv")];
  fs.symlinkSync(loop, loop);
  fs.mkdirSync(folder);
  expect(errorFor(loop)).toContain("loop.csv cannot be read: ELOOP");
  expect(errorFor(folder)).toBe("folder.csv is a folder, not a file. For its entries, use where.folder.");
});

// prettier-ignore
where(["name", "content", "message"], [
  ["a.txt", "a\n1", "The name of a.txt does not tell its format. End it with one of .yaml, .yml, .json"],
  ["a.csv", "", "a.csv:1: The file has no cases"],
  ["a.csv", latin1("PK\x03\x04…"), "a.csv is a workbook or an archive, not text."],
  ["a.csv", latin1("\x1f\x8b\x08\x00"), "a.csv is compressed."],
  ["a.csv", latin1("\xff\xfe\0\0a\0\0\0"), "a.csv is in UTF-32."],
  ["a.csv", latin1("\xff\xfea\0b"), "a.csv starts as UTF-16, but is cut short or damaged."],
  ["a.csv", latin1("ab\xff\0\x01"), "a.csv holds binary data"],
  ["a.csv", "ab\n1\0", "a.csv:2: This line has a zero byte"],
  ["a.csv", latin1("a\nCaf\xe9\nCaf\xc3\xa9"), "a.csv:3: The file is neither all UTF-8 nor all Windows-1252"],
  ["a.csv", latin1("a\nCaf\x82"), "a.csv:2: The file is neither all UTF-8 nor all Windows-1252"],
  ["a.csv", latin1("a\n\xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0"), "a.csv:2: The file is neither all UTF-8 nor all Windows-1252"],
  ["a.csv", "\n<!DOCTYPE html>\n<p>Sign in</p>", "a.csv:1: This is a web page, not cases."],
  ["a.csv", "version https://git-lfs.github.com/spec/v1\noid sha256:0", "This is a Git LFS pointer"],
  ["a.csv", `a\n${"<".repeat(7)} HEAD\n1`, "a.csv:2: This is the start of a merge conflict."],
]).it("refuses: :message", ({ name, content, message }) => expect(errorFrom(name, content)).toContain(message));
