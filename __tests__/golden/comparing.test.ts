import { not } from "jest-behaves";
import { all, matchGoldenFile, type GoldenOptions } from "jest-behaves/matchers";
import { fileWith, withoutFolders } from "../support/files";
import { messageFrom } from "../support/messages";

type Stored = string | Uint8Array;

const compare = (stored: Stored, value: unknown, options?: GoldenOptions) =>
  expect(value).toMatchGoldenFile(fileWith("g.txt", stored), options);

/** The failure, without its first line and without the advice, which depends on Jest's flags. */
const difference = (...args: Parameters<typeof compare>) =>
  withoutFolders(messageFrom(() => compare(...args)))
    .split("\n\n")
    .slice(1, -1)
    .join("\n\n");

const MISMATCH = "Expected the value to match the golden file g.txt, but";
const bytes = (...values: number[]) => new Uint8Array(values);

where({
  text: { stored: "é\n", value: "é\n" },
  "empty text": { stored: "", value: "" },
  "a byte-order mark and CRLF in the file": { stored: "\ufeffa\r\nb\r\n", value: "a\nb\n" },
  "a byte-order mark and CRLF in the value": { stored: "a\nb\n", value: "\ufeffa\r\nb\r\n" },
  "UTF-16": { stored: Buffer.from("\ufeffé\r\n", "utf16le"), value: "é\n" },
  "a part of a buffer": { stored: bytes(2, 3), value: bytes(1, 2, 3, 4).subarray(1, 3) },
  "an ArrayBuffer": { stored: bytes(255, 0), value: bytes(255, 0).buffer },
  "a printed value": { stored: 'Map {\n  "a" => 1n,\n}\n', value: new Map([["a", 1n]]) },
  "a collection that hides its items": {
    stored: 'URLSearchParams [\n  Array [\n    "a",\n    "1",\n  ],\n]\n',
    value: new URLSearchParams("a=1"),
  },
  "a printed value without its last line break": { stored: "undefined", value: undefined },
}).it("accepts", ({ stored, value }) => compare(stored, value));

where({
  "a missing last line break": { stored: "a\n", value: "a" },
  "a printed value with a line break moved": { stored: "Array [  1,\n]\n", value: [1] },
  "a lone carriage return": { stored: "a\rb", value: "a\nb" },
  "a mark in the middle": { stored: "a\ufeff", value: "a" },
  "a damaged file, for the replacement character": { stored: bytes(0xff), value: "\ufffd" },
  "CRLF in bytes": { stored: "a\r\n", value: Buffer.from("a\n") },
  "a mark in bytes": { stored: "\ufeffa", value: Buffer.from("a") },
  "text for a number in it": { stored: "Array [\n  1,\n]\n", value: ["1"] },
  "other bytes inside a value": { stored: "Array [\n  ArrayBuffer [],\n]\n", value: [bytes(1).buffer] },
}).it("rejects", ({ stored, value }) => expect(difference(stored, value)).toContain(MISMATCH));

describe("a difference", () => {
  it("shows as a diff of lines", () => {
    expect(difference("a\nb\nc\n", "a\nB\nc\n")).toBe(
      `${MISMATCH} they first differ at line 2, column 1\n\n- Expected\n+ Received\n\n  a\n- b\n+ B\n  c`,
    );
  });

  where([
    { stored: "a\r\n", value: "a\n", shown: 'Expected: "a\\r\\n"\nReceived: "a\\n"' },
    { stored: "\ufeffa", value: "a", shown: 'Expected: "\\ufeffa"\nReceived: "a"' },
    { stored: "a b", value: "a\u00a0b", shown: 'Expected: "a b"\nReceived: "a\\u00a0b"' },
    { stored: `${"x".repeat(900)}1`, value: `${"x".repeat(900)}2`, shown: `Received: "${"x".repeat(30)}2"` },
  ]).it("that is hard to see is spelt out", ({ stored, value, shown }) => {
    expect(difference(stored, value, { exact: true })).toContain(shown);
  });

  it("in bytes gives the offset", () => {
    expect(difference(bytes(1, 2), bytes(1, 2, 255, 0))).toBe(
      `${MISMATCH} they first differ at offset 2\n\nExpected: the end (2 bytes in all)\nReceived: ff 00 (4 bytes in all)`,
    );
  });

  it("stays a screen long, and shows only what changed", () => {
    const lines = (word: string) => Array.from({ length: 50_000 }, (_, at) => `${word} ${at}`);
    expect(difference(lines("old").join("\n"), lines("new").join("\n")).split("\n").length).toBeLessThan(60);
    const inserted = difference(lines("a").join("\n"), lines("a").toSpliced(9000, 0, "more").join("\n"));
    expect(inserted).toContain("line 9,001, column 1");
    expect(inserted.match(/^[+-] .*/gm)).toEqual(["- Expected", "+ Received", "+ more"]);
  });
});

describe("scrub", () => {
  it("takes pairs, in order, and a function", () => {
    compare("<n> of <n> [s]", "12 of 13 ms", {
      scrub: [
        [/\d+/g, "<n>"],
        [/m(s)/, "[$1]"],
      ],
    });
    compare("NULL", null, { scrub: (text) => text.toUpperCase() });
    expect(difference("<n> s", "12 ms", { scrub: [[/\d+/g, "<n>"]] })).toContain("+ <n> ms");
  });
});

const file = fileWith("g.txt", "a");

where<{ call: () => unknown; message: string }>([
  { call: () => expect("b").not.toMatchGoldenFile(file), message: "toMatchGoldenFile cannot be negated" },
  { call: () => expect("b").to(not(matchGoldenFile(file))), message: "toMatchGoldenFile cannot be negated" },
  { call: () => expect(["b"]).toEqual([expect.not.toMatchGoldenFile(file)]), message: "cannot be negated" },
  { call: () => compare("Promise {}", Promise.resolve()), message: "must not be a promise; await it" },
  { call: () => compare("[Function String]", String), message: "must not be a function; call it" },
  { call: () => compare("Object {}", [1].values()), message: "does not print what it holds" },
  { call: () => compare("Object {}", (function* () {})()), message: "read its text, bytes or items first" },
  { call: () => compare("a", bytes(97), { scrub: [] }), message: "must not be bytes when `scrub` is given" },
  { call: () => compare("\ufffd", "\ud800"), message: "got text with half of a surrogate pair" },
  { call: () => compare("a", "a", { scrub: (() => {}) as never }), message: "returned undefined. Return the text." },
  { call: () => compare("a", "a", { scrub: [/a/, "b"] as never }), message: "a list of [RegExp, text] as `scrub`" },
  { call: () => compare("a", "a", { scrub: [["a", "b"]] as never }), message: "a list of [RegExp, text] as `scrub`" },
  { call: () => compare("a", "a", { exact: "no" as never }), message: 'true or false as `exact`, but got "no"' },
  { call: () => compare("a", "a", { exakt: true } as never), message: 'has no option "exakt". Did you mean "exact"?' },
  { call: () => expect("a").toMatchGoldenFile(""), message: 'needs the path of a file, but got ""' },
  { call: () => expect("a").toMatchGoldenFile({} as never, {}), message: "Remove the other arguments." },
  { call: () => expect("a").toMatchGoldenFile("out/"), message: '"out/" is that of a folder' },
  { call: () => expect("a").toMatchGoldenFile("a.received.txt"), message: "a name for output that awaits review" },
]).it("refuses: :message", ({ call, message }) => expect(messageFrom(call)).toContain(message));

it("is a value that nests, composes and describes itself", () => {
  expect({ body: "a" }).toEqual({ body: matchGoldenFile(file).and(expect.any(String)) });
  expect(() => expect({ body: "b" }).toEqual({ body: matchGoldenFile(fileWith("g.txt", "a")) })).toThrow("g.txt");
  expect([matchGoldenFile("a.txt").describe(), matchGoldenFile().describe()]).toEqual([
    'match the golden file "a.txt"',
    "match its golden file",
  ]);
});

it("refuses to be negated from outside", () => {
  const absent = matchGoldenFile(fileWith("absent.txt"));
  expect(() => expect(["a"]).not.toEqual([absent])).toThrow("toMatchGoldenFile cannot be negated");
  expect(() => expect(["a"]).not.to(all(absent))).toThrow("toMatchGoldenFile cannot be negated");
});

it("counts the lines that a long diff does not cover", () => {
  const stored = fileWith("long.txt", "a\n".repeat(700));
  expect(messageFrom(() => expect("b\n".repeat(700)).toMatchGoldenFile(stored))).toContain(
    "\nThe diff does not cover 201 later lines.\n",
  );
});
