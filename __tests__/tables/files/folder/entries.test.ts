import fs from "node:fs";
import path from "node:path";
import { fileWith, withoutFolders } from "../../../support/files";
import { messageFrom } from "../../../support/messages";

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

it("refuses options for where.folder, which would select nothing", () => {
  expect(() => where.folder(".", { only: "*.txt" } as never)).toThrow('where.folder has no option "only".');
});
