import path from "node:path";
import fc from "fast-check";
import { isCallerFrame, isUserFrame, positionOf } from "../../src/base/errors/frames";
import { portablePath } from "../../src/base/paths/display";
import { lineCommand, rerunCommand } from "../../src/failures/shell-command";

// No Windows machine runs these, so they call the logic itself.

const windows = { platform: "win32", packageRunner: "npx", options: {} } as const;
const commandFor = (file: string, name: string) => rerunCommand({ file, name, isOnlyMatch: () => true }, windows);

it("writes paths with forward slashes, also on another drive", () => {
  expect(portablePath("C:\\app", "C:\\app\\spec\\a.test.js", path.win32)).toBe("spec/a.test.js");
  expect(portablePath("C:\\app", "D:\\cases\\a.csv", path.win32)).toBe("D:/cases/a.csv");
});

it("reads stack frames", () => {
  const file = "C:\\Program Files (x86)\\app\\a.test.js";
  expect(positionOf(`    at Object.<anonymous> (${file}:3:7)`)).toEqual({ file, line: 3, column: 7 });
  expect(positionOf(`    at ${file}:3:7`)).toEqual({ file, line: 3, column: 7 });
  const inPackage = (name: string) => `    at f (C:\\app\\node_modules\\${name}\\build\\index.js:1:1)`;
  expect([inPackage("jest-circus"), inPackage("groups")].map(isCallerFrame)).toEqual([false, true]);
  expect(isUserFrame(inPackage("groups"))).toBe(false);
});

it("quotes for cmd and PowerShell", () => {
  expect(commandFor("spec/a.test.js", "it's 5% (a)")).toBe('npx jest spec/a.test.js -t "^it\'s 5\\u0025 \\(a\\)$"');
  expect(commandFor("my spec/a.test.js", "t")).toBe('npx jest "my spec/a.test.js" -t "^t$" --runTestsByPath');
});

it("offers a line only where its path can be quoted", () => {
  expect(lineCommand("D:/cases/a.csv", 3, windows)).toBe("npx jest-behaves D:/cases/a.csv:3");
  expect(lineCommand("my cases/it's.csv", 3, windows)).toBe('npx jest-behaves "my cases/it\'s.csv:3"');
  expect(lineCommand("100%PATH%.csv", 3, windows)).toBeUndefined();
});

it("repeats an option only where it can be quoted", () => {
  const withConfig = (config: string) => lineCommand("a.csv", 3, { ...windows, options: { config } });
  expect(withConfig("my tests\\jest.json")).toBe('npx jest-behaves --config "my tests\\jest.json" a.csv:3');
  expect(withConfig('{"bail":1}')).toBe("npx jest-behaves a.csv:3");
});

it("leaves nothing in a pattern that either shell would act on, and still selects the test", () => {
  const name = fc.string({ unit: fc.constantFrom(..."a \\\"'%$`!&<>|^()*\n“”é😀") });
  const isSafe = fc.property(name, (title) => {
    const [, pattern = ""] = /-t "\^(.*)\$"$/.exec(commandFor("a.test.js", title)) ?? [];
    expect(pattern).not.toMatch(/["%$`!&<>|^“”\n]/);
    const selected = [title, `${title}a`].filter((each) => new RegExp(`^${pattern}$`, "i").test(each));
    expect(selected).toEqual([title]);
  });
  fc.assert(isSafe, { seed: 3 });
});
