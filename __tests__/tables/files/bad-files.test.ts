import fs from "node:fs";
import path from "node:path";
import { fileWith, withoutFolders } from "../../support/files";
import { messageFrom } from "../../support/messages";
import { refusalOf, rowsIn } from "./reading";

const errorFor = (file: string) => withoutFolders(messageFrom(() => where.file(file)));
const latin1 = (text: string) => Buffer.from(text, "latin1");

it("says that a file is missing, and suggests its neighbour", () => {
  const file = fileWith("cases.yaml", "- n: 1");
  expect(errorFor(file.replace(/yaml$/, "yml"))).toBe('cases.yml does not exist. Did you mean "cases.yaml"?');
  expect(errorFor("absent.csv")).toBe(
    "__tests__/tables/files/absent.csv does not exist. A relative path starts at the file that makes the call.",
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
]).it("refuses: :message", ({ name, content, message }) => expect(refusalOf(name, content)).toContain(message));

// prettier-ignore
where(["options", "message"], [
  [{ feilds: [] }, 'where.file has no option "feilds". Did you mean "fields"?'],
  [{ fields: [] }, "needs a list of different names, or an object of conversions, as `fields`, but got []."],
  [{ fields: ["a", "a"] }, "needs a list of different names"],
  [{ fields: ["$skip"] }, 'where.file reads the mark "$skip" by itself.'],
  [{ fields: { a: "numbr" } }, 'cannot convert the field "a" with "numbr". Did you mean "number"?'],
  [{ fields: { a: Boolean } }, 'It takes the text "false" for true. Use "boolean".'],
  [{ rows: [] }, "needs a key or a list of keys as `rows`"],
  [{ name: 1 }, "needs the name of a field as `name`"],
]).it("refuses the options :options", ({ options, message }) => {
  expect(refusalOf("a.yaml", "- a: 1", options)).toContain(message);
});

describe("the limits", () => {
  const nested = (levels: number) => `[{ "a": ${"[".repeat(levels - 2)}${"]".repeat(levels - 2)} }]`;

  it("refuse a large file by its size", () => {
    const file = fileWith("a.csv", "");
    fs.truncateSync(file, 64 * 2 ** 20 + 1);
    expect(errorFor(file)).toBe("a.csv has 67,108,865 bytes, and the limit is 64 MiB. Split it.");
  });

  where.product({ name: ["a.json", "a.yaml"] }).it("allow 200 levels in :name, and no more", ({ name }) => {
    expect(rowsIn(name, nested(200))).toHaveLength(1);
    for (const content of [nested(201), "[".repeat(100_000)]) {
      expect(refusalOf(name, content)).toContain(`${name}:1: The data is nested more than 200 levels deep`);
    }
  });

  it("count what aliases stand for", () => {
    const layers = (length: number, width: number) =>
      Array.from({ length }, (_, n) => `- a: &n${n + 1} [${Array(width).fill(`*n${n}`).join()}]`).join("\n");
    expect(refusalOf("a.yaml", `- a: &n0 x\n${layers(30, 9)}`)).toMatch(
      /^a\.yaml:9: The aliases stand for more than 10,000,000 values/,
    );
    expect(refusalOf("a.yaml", `- a: &n0 x\n${layers(250, 1)}`)).toContain("nested more than 200 levels deep");
  });

  where([
    { name: "a.csv", content: lazy(() => `a\n${"1\n".repeat(1_000_001)}`) },
    { name: "a.yaml", content: lazy(() => "- a: 1\n".repeat(1_000_001)) },
    { name: "a.json", content: lazy(() => `[${"{},".repeat(1_000_000)}{}]`) },
    { name: "a.jsonl", content: lazy(() => "{}\n".repeat(1_000_001)) },
  ]).it("refuse too many rows in :name", ({ name, content }) => {
    expect(refusalOf(name, content)).toContain(`The table in ${name} would have 1,000,001 rows`);
  });
});

describe("where.folder", () => {
  function folderWith(files: Record<string, string | Uint8Array>) {
    const folder = fileWith("samples");
    fs.mkdirSync(folder);
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    return folder;
  }

  it("has a row for each entry, sorted, without dot files and received files", () => {
    const left = { ".DS_Store": "", "a.received.txt": "", "b.received": "" };
    const folder = folderWith({ "a-b.txt": "", "a.txt": "\ufeffé\r\n", "B.tar.gz": "", "received.txt": "", ...left });
    fs.mkdirSync(path.join(folder, "v1.2"));
    const { rows } = where.folder(folder);
    expect(rows.map(({ name }) => name)).toEqual(["B.tar", "a", "a-b", "received", "v1.2"]);
    expect([rows[1]?.path, rows[1]?.text()]).toEqual([path.join(folder, "a.txt"), "é\r\n"]);
  });

  it("refuses what is no folder of samples", () => {
    const refusal = (folder: string) => withoutFolders(messageFrom(() => where.folder(folder)));
    expect(refusal(folderWith({ ".keep": "" }))).toContain("samples has no samples, so nothing would be tested.");
    expect(refusal(fileWith("absent"))).toContain("absent does not exist.");
    expect(refusal(fileWith("a.csv", ""))).toBe("a.csv is a file, not a folder. For the cases in it, use where.file.");
  });
});

where({
  "a mark inside UTF-16": { cell: "a\ufeffb", encoding: "utf16le" },
  "a run of accents in Windows-1252": { cell: "ééé à côté", encoding: "latin1" },
  "what starts a conflict, inside a line": { cell: `a ${"<".repeat(7)} b`, encoding: "utf8" },
}).it("keeps", ({ cell, encoding }) => {
  expect(rowsIn("a.csv", Buffer.from(`text\n${cell}\n`, encoding))).toEqual([{ text: cell }]);
});

it("refuses options for where.folder, which would select nothing", () => {
  expect(() => where.folder(".", { only: "*.txt" } as never)).toThrow('where.folder has no option "only".');
});
