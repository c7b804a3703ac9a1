import fs from "node:fs";
import path from "node:path";
import { Project } from "../../support/project";

const fixture = (name: string) => fs.readFileSync(path.join(__dirname, "../fixtures", name), "utf8");

const hosts: [string, string, string[], string][] = [
  ["@types/jest", "", ["jest", "node"], "@testing-library/jest-dom"],
  ["@jest/globals", 'import { expect } from "@jest/globals"; ', ["node"], "@testing-library/jest-dom/jest-globals"],
];

it.each(hosts)(
  "infers the matchers' types beside other packages', and refuses misuse, under %s",
  (_, header, types, dom) => {
    const files = ["matchers.ts", "uses.ts", "beside-others.ts", "publish-command.ts"].map((name) => [
      name,
      header + fixture(name),
    ]);
    const others = `
    import "${dom}";
    import "aws-sdk-client-mock-jest";
    import "jest-extended";
    import { matchers, specify } from "jest-behaves";
    declare global { namespace jest { interface Matchers<R, T> { [name: string]: unknown } } }
    matchers.beWithin(1, 2).and(matchers.throwWithMessage(TypeError, "no"));
    matchers.satisfyAll((n: number) => n > 1);
    specify([1]).toIncludeSameMembers([1]);`;
    expect(new Project({ ...Object.fromEntries(files), "others.ts": others }).typeErrors(types)).toBe("");
  },
);
