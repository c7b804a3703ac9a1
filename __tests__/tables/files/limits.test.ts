import fs from "node:fs";
import { fileWith, withoutFolders } from "../../support/files";
import { messageFrom } from "../../support/messages";
import { errorFrom, rowsIn } from "./reading";

const errorFor = (file: string) => withoutFolders(messageFrom(() => where.file(file)));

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
      expect(errorFrom(name, content)).toContain(`${name}:1: The data is nested more than 200 levels deep`);
    }
  });

  it("count what aliases stand for", () => {
    const layers = (length: number, width: number) =>
      Array.from({ length }, (_, n) => `- a: &n${n + 1} [${Array(width).fill(`*n${n}`).join()}]`).join("\n");
    expect(errorFrom("a.yaml", `- a: &n0 x\n${layers(30, 9)}`)).toMatch(
      /^a\.yaml:9: The aliases stand for more than 10,000,000 values/,
    );
    expect(errorFrom("a.yaml", `- a: &n0 x\n${layers(250, 1)}`)).toContain("nested more than 200 levels deep");
  });
});
