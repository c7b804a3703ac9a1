// Jest, Vitest and node:test all run this one list of assertions, and must say the same of each.
import fs from "node:fs";
import path from "node:path";
import { host, Project } from "../../support/project";
import { runner } from "./runners";

const RESPONSES = `
  const user = Response.json({ id: 7, name: "Ann" }, { status: 201 });
  const gateway = new Response("Bad gateway", { status: 502 });
  const found = Response.redirect("https://example.com/new", 302);
  const moved = Response.redirect("https://example.com/new", 308);
  const toNew = redirectTo("https://example.com/new");`;

const PASSING = [
  'expect(user).toHaveHeader("content-type", "application/json")',
  'expect(user).toHaveHeader("Content-Type", expect.stringContaining("json"))',
  'expect(user).not.toHaveHeader("etag", "1")',
  'expect(found).toRedirectTo("https://example.com/new")',
  "expect(moved).to(toNew.permanently())",
  "expect(found).not.to(toNew.permanently())",
  'expect(found).to(redirectTo("/old").or(toNew))',
  "expect({ reply: moved }).toEqual({ reply: toNew })",
  "await expect(Promise.resolve(moved)).resolves.to(toNew)",
  'await expect(user).toHaveJson({ id: expect.any(Number), name: "Ann" })',
  "await expect(gateway).not.toHaveJson([])",
  "await expect(user).not.toHaveJson([]); expect(user.bodyUsed).toBe(false)",
];

/** Each assertion, with the paragraphs of its message. */
const FAILING = {
  'expect(user).toHaveHeader("etag", "1")': [
    "expect(received).toHaveHeader(expected)",
    "Expected the 201 response to have the expected etag header, but it has no such header",
  ],
  'expect(user).toHaveHeader("content-type", "text/html")': [
    "expect(received).toHaveHeader(expected)",
    'Expected the 201 response to have the expected content-type header, but value: Expected "application/json" to equal "text/html"',
  ],
  'expect(found).toRedirectTo("/old")': [
    "expect(received).toRedirectTo(expected)",
    'Expected the 302 response to redirect to "/old", but location: Expected "https://example.com/new" to equal "/old"',
  ],
  'expect(found).not.toRedirectTo("https://example.com/new")': [
    "expect(received).not.toRedirectTo(expected)",
    'Expected the 302 response not to redirect to "https://example.com/new"',
  ],
  "expect(found).to(toNew.permanently())": [
    "expect(received).to(matcher)",
    'Expected the 302 response to redirect to "https://example.com/new" permanently, but its status is not one of 301, 308',
  ],
  'expect(user).to(redirectTo("/old").or(toNew))': [
    "expect(received).to(matcher)",
    'Expected the 201 response to redirect to "/old" or redirect to "https://example.com/new"',
    '• Expected the 201 response to redirect to "/old", but its status is not one of 301, 302, 303, 307, 308',
    '• Expected the 201 response to redirect to "https://example.com/new", but its status is not one of 301, 302, 303, 307, 308',
  ],
  "await expect(Promise.resolve(user)).resolves.to(toNew)": [
    "expect(received).resolves.to(matcher)",
    'Expected the 201 response to redirect to "https://example.com/new", but its status is not one of 301, 302, 303, 307, 308',
  ],
  'await expect(user).toHaveJson({ id: 7, name: "Bo" })': [
    "expect(received).toHaveJson(expected)",
    'Expected the 201 response to have json {"id": 7, "name": "Bo"}, but body.name: Expected "Ann" to equal "Bo"',
  ],
  'await expect(user).not.toHaveJson({ id: 7, name: "Ann" })': [
    "expect(received).not.toHaveJson(expected)",
    'Expected the 201 response not to have json {"id": 7, "name": "Ann"}',
  ],
  "await expect(gateway).toHaveJson([])": [
    "expect(received).toHaveJson(expected)",
    'Expected the 502 response to have json [], but its body is not JSON: "Bad gateway"',
  ],
  'expect({ status: 302 }).not.toRedirectTo("/old")': [
    "expect(received).not.toRedirectTo(expected)",
    "Matcher error: received value must be a Response",
    'Expected: redirect to "/old"\nReceived: {"status": 302}',
  ],
};

// Not `toEqual`, since Jest 29 throws a TypeError when it draws a diff of any Response.
const NESTED = "expect([found]).toContainEqual(toNew.permanently())";

const ASSERTIONS = [...PASSING, ...Object.keys(FAILING), NESTED];

describe("a run", () => {
  const tests = ASSERTIONS.map((code) => `it(${JSON.stringify(code)}, async () => { ${code}; });`);
  const failures = runner.run([RESPONSES, ...tests].join("\n"));

  it.each(PASSING)("passes %s", (code) => {
    expect(failures[code]).toBe("");
  });

  it.each(Object.entries(FAILING))("fails %s", (code, paragraphs) => {
    const [message] = String(failures[code]).split(/\n +at /);
    expect(message?.replace(/^\w*Error: /, "").split("\n\n")).toEqual(paragraphs);
  });

  // Vitest keeps no frame of the test for an async matcher, whoever wrote it.
  it("points at the test when a synchronous matcher fails", () => {
    const synchronous = Object.keys(FAILING).filter((code) => !code.startsWith("await"));
    expect(synchronous.filter((code) => !/a\.test\.m?js:\d+/.test(String(failures[code])))).toEqual([]);
  });

  it("adds a nested matcher's sentence to the runner's own message", () => {
    expect(failures[NESTED]).toContain(
      '• [0]: Expected the 302 response to redirect to "https://example.com/new" permanently, but its status is not one of 301, 308',
    );
  });
});

it.each(runner.typings)("types the methods for $name", ({ header, types }) => {
  const source = `${header}
    import { redirectTo } from "http-matchers";
    ${RESPONSES}
    ${ASSERTIONS.join(";\n")};
    export const pending: Promise<void> = expect(user).toHaveJson([]);
    // @ts-expect-error only an async matcher gives a promise
    export const done: Promise<void> = expect(found).toRedirectTo("/old");
    // @ts-expect-error a location is a string
    expect(found).toRedirectTo(302);
    // @ts-expect-error the header's value is missing
    expect(user).not.toHaveHeader("etag");
    // @ts-expect-error there is no such method
    expect(user).toHaveJason([]);
    // @ts-expect-error there is no such chain method
    expect(found).to(toNew.forever());
    // @ts-expect-error a number is no matcher
    expect(found).to(302);`;
  expect(new Project({ "a.mts": source }).typeErrors(types)).toBe("");
});

it("installs no other runner", () => {
  const lock = JSON.parse(fs.readFileSync(path.join(host, "package-lock.json"), "utf8"));
  const installed = Object.keys(lock.packages).map((folder) => folder.replace(/.*node_modules\//, ""));
  expect(installed).toContain("http-matchers");
  expect(installed.filter((name) => runner.absent.includes(name))).toEqual([]);
});
