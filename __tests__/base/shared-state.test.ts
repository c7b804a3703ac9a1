import fs from "node:fs";
import path from "node:path";
import { RELEASE } from "../../src/base/modules/state";

const root = path.join(__dirname, "../..");
const read = (file: string) => fs.readFileSync(path.join(root, file), "utf8");
const files = fs.readdirSync(path.join(root, "src"), { recursive: true, encoding: "utf8" });
const source = files.flatMap((file) => (file.endsWith(".ts") ? read(`src/${file}`) : [])).join("\n");
const namesIn = (text: string, pattern: RegExp) => [...new Set(Array.from(text.matchAll(pattern), ([, name]) => name))];
const [slots = "", symbols = ""] = read("src/base/modules/slots.ts").split("export type SymbolName");

it("lists the slots that are in use, and no others", () => {
  expect(namesIn(slots, /\| "(.+?)"/g)).toContainExactly(namesIn(source, /sharedState(?:<[^"]*?>)?\(\s*"(.+?)"/g));
});

it("lists the symbols that are in use, and no others", () => {
  expect(namesIn(symbols, /\| "(.+?)"/g)).toContainExactly(namesIn(source, /sharedKey\("(.+?)"/g));
});

it("has one symbol without a version, where releases meet", () => {
  expect(namesIn(source, /Symbol\.for\(["`](jest-behaves.*?)["`]/g)).toEqual(["jest-behaves"]);
});

it("has a version that keeps up with the package's", () => {
  const [release] = /^\d+\.\d+/.exec(JSON.parse(read("package.json")).version) ?? [];
  expect(RELEASE.localeCompare(String(release), "en", { numeric: true })).toBeGreaterThanOrEqual(0);
});
