import fs from "node:fs";
import ts from "typescript";
import { Project } from "../support/project";

const globals = Array.from(
  fs.readFileSync(`${__dirname}/../../setup.ts`, "utf8").matchAll(/const (\w+): typeof/g),
  ([, name]) => String(name),
);
const methods = ["to", "toBeCorrectlySorted", "toContainExactly", "toFollowSpec", "toMatchGoldenFile"];
const members = ["given.eager", "given.perDescribe", "where.file", "where.folder", "where([{ n: 1 }]).it"];
const names = [...globals, ...members, ...methods.flatMap((name) => [`expect([]).${name}`, `expect([]).not.${name}`])];

/** The uses for which an editor would lack a description or an example. */
function unexplained(uses: string[], header: string, types: string[]) {
  const source = `${header}\n${uses.join(";\n")};\n`;
  const file = new Project({ "a.ts": source }).path("a.ts");
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => `${file}/..`,
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.Node16, types }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) =>
      fs.existsSync(name) ? ts.ScriptSnapshot.fromString(String(ts.sys.readFile(name))) : undefined,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return uses.filter((use) => {
    const info = service.getQuickInfoAtPosition(file, source.indexOf(`\n${use};`) + use.replace(/\(\)$/, "").length);
    return !info?.documentation?.length || !info.tags?.some(({ name }) => name === "example");
  });
}

where({
  "@types/jest": { header: "export {};", types: ["jest", "jest-behaves/setup"] },
  "@jest/globals": { header: 'import { expect } from "@jest/globals";', types: ["jest-behaves/setup"] },
}).it("explains each global and method, called or not", ({ header, types }) => {
  const uses = names.flatMap((name) => [name, `${name}()`]);
  expect(globals).toContain("sharedExamples");
  expect(unexplained([...uses, "expect([]).toBeNull()"], header, [...types])).toEqual(["expect([]).toBeNull()"]);
});
