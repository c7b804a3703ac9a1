import fs from "node:fs";
import path from "node:path";
import { Project, resolveInHost } from "../../support/project";

const fixture = (name: string) => fs.readFileSync(path.join(__dirname, "../fixtures", name), "utf8");
const shared = { "package.cjs": fixture("package.cjs"), "on-any-host.cjs": fixture("on-any-host.cjs") };
const TESTS = shared["on-any-host.cjs"].match(/^ {2}it\(/gm)!.length;

it("serves Jest, with or without the setup entry", () => {
  for (const settings of [{}, { setupFiles: [] }]) {
    const run = new Project({ ...shared, "a.test.js": 'require("./on-any-host.cjs")(it, expect);' }, settings).run();
    expect(run.failed.map((title) => run.failureOf(title))).toEqual([]);
    expect(run.passed).toHaveLength(TESTS);
  }
});

it("serves the expect package under node:test", () => {
  const main = 'require("./on-any-host.cjs")(require("node:test").it, require("expect").expect);';
  const { stdout, stderr } = new Project({ ...shared, "main.js": main }).exec(["--test-reporter=tap", "main.js"]);
  expect(stdout + stderr).toContain(`# pass ${TESTS}\n# fail 0\n`);
});

it("loads with no expect at all", () => {
  const main = 'console.log(Object.keys(require("./package.cjs").extension).join(), typeof expect)';
  expect(new Project(shared).exec(["-e", main])).toMatchObject({
    stdout: "toBeOdd,toHaveAge,toBeStored,toBeCorrectlySorted,toBeWithin,toContainExactly,toFollowSpec,to undefined\n",
    stderr: "",
  });
});

describe("under Vitest", () => {
  const test = `
    import { expect, it, vi } from "vitest";
    import { aggregateFailures, defineMatcher, matchers, not, specify } from "jest-behaves";
    import onAnyHost from "./on-any-host.cjs";
    import pack from "./package.cjs";
    onAnyHost(it, expect);
    it("keeps Chai's to", async () => {
      expect([1]).to.have.length(1).and.to.not.be.empty;
      expect(() => expect(1).to.equal(2)).toThrow("expected 1 to equal 2");
      await expect(Promise.resolve(1)).resolves.not.to.equal(2);
      await expect(expect(Promise.resolve(1)).resolves.to.equal(2)).rejects.toThrow("expected 1 to equal 2");
      await expect.poll(() => 1).to.equal(1);
    });
    it("polls", () => { let n = 0; return expect.poll(() => (n += n === 2 ? 1 : 2), { interval: 1 }).toBeOdd(); });
    it("names a mock, and explains its calls", () => {
      const send = vi.fn().mockName("send");
      send(4);
      const beIdle = defineMatcher.value("beIdle", () => ({ match: () => false }));
      expect(() => expect(send).to(beIdle())).toThrow("Expected send to be idle");
      expect(() => expect(send).toHaveBeenCalledWith(pack.beOdd())).toThrow("call 1, argument 1: Expected 4 to be odd");
    });
    it("soft", () => { expect.soft(4).toBeOdd(); expect.soft(6).to(pack.beOdd()); });
    it("forgets to await", () => { expect(1).toBeStored(); });
    it("rejects under throw", () => { expect(async () => { throw new Error("no funds"); }).to(not(matchers.throw())); });
    it("aggregates", () => aggregateFailures(() => {}));
    it("specifies", () => specify(1).toBe(1));`;
  let failures: Record<string, string>;
  let count: number;

  beforeAll(() => {
    const vitest = path.join(resolveInHost("vitest/package.json"), "../vitest.mjs");
    const project = new Project({ ...shared, "a.test.mjs": test });
    project.exec([vitest, "run", "--reporter=json", "--outputFile=report.json"]);
    const [{ assertionResults, message }] = JSON.parse(project.read("report.json")).testResults;
    if (message) throw new Error(message);
    const results = assertionResults as { title: string; failureMessages: string[] }[];
    const failed = results.filter(({ failureMessages }) => failureMessages.length > 0);
    failures = Object.fromEntries(failed.map(({ title, failureMessages }) => [title, failureMessages.join("\n")]));
    count = results.length;
  });

  it("gives the same verdicts and sentences, and fails only what it should", () => {
    expect(count).toBe(TESTS + 8);
    expect(failures).toEqual({
      soft: expect.stringMatching(/it is twice 2[^]*it is twice 3/),
      "forgets to await": expect.stringContaining("the test ended without awaiting it"),
      "rejects under throw": expect.stringContaining(".rejects"),
      aggregates: expect.stringMatching(/^Error: aggregateFailures needs Jest's runner/),
      specifies: expect.stringMatching(/^Error: specify needs Jest's runner/),
    });
  });
});

it.each([
  ["@types/jest", "", "declare global { namespace jest { interface Matchers<R> extends MethodsOf<Ours, R> {} } }"],
  [
    "expect",
    'import { expect } from "expect";',
    'declare module "expect" { interface Matchers<R> extends MethodsOf<Ours, R> {} }',
  ],
  [
    "Vitest",
    'import { expect } from "vitest";',
    'declare module "vitest" { interface Matchers<T> extends MethodsOf<Ours> {} }',
  ],
])("types the methods under %s", (host, header, declaration) => {
  const source = `${header}
    import { asExtension, defineMatcher, type MethodsOf } from "jest-behaves";
    const haveAge = defineMatcher.value("haveAge", (age: number) => ({ match: (user: { age: number }) => user.age === age }));
    const beStored = defineMatcher.value("beStored", () => ({ match: async () => true }));
    const extension = asExtension({ haveAge, beStored, toBeOld: haveAge, top: haveAge });
    type Ours = typeof extension;
    ${declaration}
    expect.extend(extension);
    expect({ age: 1 }).not.toHaveAge(2);
    expect({ age: 1 }).toBeOld(1);
    expect({ age: 1 }).toTop(1);
    expect({ age: 1 }).to(haveAge(1).or(haveAge(2)));
    expect({ age: 1 }).not.to(haveAge(1));
    export const waits: Promise<void>[] = [
      expect(1).toBeStored(),
      expect(1).to(beStored()),
      expect(Promise.resolve(1)).resolves.toHaveAge(1),
      expect(Promise.resolve(1)).resolves.to(beStored()),
    ];
    // @ts-expect-error an age is a number
    expect({ age: 1 }).toHaveAge("1");
    // @ts-expect-error there is no such method
    expect({ age: 1 }).toHaveAges(1);
    // @ts-expect-error a number is no matcher
    expect(1).to(1);
    // @ts-expect-error the assertion itself is no function
    expect(1)(haveAge(1));`;
  expect(new Project({ "a.mts": source }).typeErrors(host === "@types/jest" ? ["jest"] : ["node"])).toBe("");
});
