import fs from "node:fs";
import path from "node:path";
import { Project } from "../../support/project";

const fixture = (name: string) => fs.readFileSync(path.join(__dirname, "../fixtures", name), "utf8");

const hosts: [string, string, string[], string][] = [
  ["@types/jest", "", ["jest", "node"], "@testing-library/jest-dom"],
  ["@jest/globals", 'import { expect } from "@jest/globals"; ', ["node"], "@testing-library/jest-dom/jest-globals"],
];

// Only the methods of @types/jest take one.
const WITH_TYPE_ARGUMENTS = `aggregateFailures((expect) => {
  expect<number[]>([1]).toEqual<number[]>([1]);
  // @ts-expect-error the type argument is checked
  expect<number[]>([1]).not.toEqual<number[]>(["1"]);
});`;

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
    import { aggregateFailures, matchers, specify } from "jest-behaves";
    declare global { namespace jest { interface Matchers<R, T> { [name: string]: unknown } } }
    matchers.beWithin(1, 2).and(matchers.throwWithMessage(TypeError, "no"));
    matchers.satisfyAll((n: number) => n > 1);
    specify([1]).toIncludeSameMembers([1]);
    ${types.includes("jest") ? WITH_TYPE_ARGUMENTS : ""}`;
    expect(new Project({ ...Object.fromEntries(files), "others.ts": others }).typeErrors(types)).toBe("");
  },
);
