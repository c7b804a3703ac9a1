import fs from "node:fs";
import { pinCases } from "jest-behaves";
import { fileWith, withoutFolders } from "../../../support/files";
import { rejectionFrom } from "../../../support/messages";

const warn = given.eager("warn", () => jest.spyOn(console, "warn").mockImplementation(), {
  teardown: (spy) => spy.mockRestore(),
});
const textOf = (file: string) => fs.readFileSync(file, "utf8");

// Users commit these files: a change here rewrites theirs.
where([
  {
    name: "a.json",
    stored: '[\n  {\n    "a": "x, \\"y\\"",\n    "b c": [\n      1\n    ]\n  },\n  {\n    "a": "007"\n  }\n]\n',
  },
  { name: "a.jsonl", stored: '{"a":"x, \\"y\\"","b c":[1]}\n{"a":"007"}\n' },
  { name: "a.yaml", stored: '- a: "x, \\"y\\""\n  "b c": [1]\n- a: "007"\n' },
  { name: "a.csv", stored: 'a,b c\n"x, ""y""",[1]\n007,\n' },
  { name: "a.tsv", stored: 'a\tb c\n"x, ""y"""\t[1]\n007\t\n' },
]).it("writes rows to :name in the same form in every release", async ({ name, stored }) => {
  const file = fileWith(name);
  await pinCases(file, () => [{ a: 'x, "y"', "b c": [1] }, { a: "007" }]);
  expect(textOf(file)).toBe(stored);
  expect(where.file(file).rows.map(({ a }) => a)).toEqual(['x, "y"', "007"]);
});

it("keeps bytes as they came", async () => {
  const [file, bytes] = [fileWith("a.csv"), Buffer.from("n\né\n", "latin1")];
  await pinCases(file, () => new Uint8Array(bytes).buffer);
  expect(fs.readFileSync(file).equals(bytes)).toBe(true);
});

it("loads only when the copy is older than maxAge, or unusable", async () => {
  const [file, maxAge] = [fileWith("a.csv", "n\nold\n"), 60_000];
  const age = (ms: number) => fs.utimesSync(file, new Date(), new Date(Date.now() - ms));
  const pin = async (cell: string) => (await pinCases(file, () => `n\n${cell}\n`, { maxAge }), textOf(file));
  expect(await pin("unasked")).toBe("n\nold\n");
  age(2 * maxAge);
  expect([await pin("old"), await pin("unasked")]).toEqual(["n\nold\n", "n\nold\n"]);
  age(2 * maxAge);
  expect(await pin("new")).toBe("n\nnew\n");
  fs.writeFileSync(file, "");
  expect(await pin("mended")).toBe("n\nmended\n");
});

// prettier-ignore
where<{ loaded: unknown; options?: object; reason: string }>([
  { loaded: "", reason: "a.csv:1: The file has no cases" },
  { loaded: [], reason: "a.csv:1: The file has no cases" },
  { loaded: "m\n1\n", options: { fields: ["n"] }, reason: 'The header lacks the column "n".' },
  { loaded: "n,$skip\n1,maybe\n", reason: 'has "maybe" as its $skip' },
  { loaded: undefined, reason: "The load must give text, bytes or a list of rows, but gave undefined." },
  { loaded: new Response(""), reason: "but gave a Response. Return its text()." },
  { loaded: [1], reason: "Row 1 is 1, but must be an object of fields." },
  { loaded: [{ n: 1 }, { n: NaN }], reason: 'Row 2 has NaN under "n", which a file cannot hold.' },
  { loaded: [{ n: new Date(NaN) }], reason: 'Row 1 has Date { NaN } under "n"' },
  { loaded: [{ n: [undefined] }], reason: 'Row 1 has undefined under "0"' },
  { loaded: [{ n: new Set([1]) }], reason: 'Row 1 has Set {1} under "n", which a file cannot hold.' },
  { loaded: [{ n: 1, m: 1 }, { n: "" }], reason: "1 row would be lost for being blank." },
]).it("warns and keeps the copy, or rejects without one: :reason", async ({ loaded, options, reason }) => {
  const [old, absent] = [fileWith("a.csv", "n\n1\n"), fileWith("a.csv")];
  await pinCases(old, () => loaded as string, options);
  expect(textOf(old)).toBe("n\n1\n");
  expect(withoutFolders(String(warn().mock.calls))).toContain(reason);
  expect(withoutFolders(await rejectionFrom(() => pinCases(absent, () => loaded as string, options)))).toContain(reason);
  expect(fs.existsSync(absent)).toBe(false);
});

it("rejects misuse even where it has a copy", async () => {
  const file = fileWith("a.csv", "n\n1\n");
  await expect(pinCases(file, "n\n2" as never)).rejects.toThrow("needs a function that loads the cases");
  await expect(pinCases(file, String, { maxAge: -1 })).rejects.toThrow("needs milliseconds as `maxAge`");
  await expect(pinCases(file, String, { timeout: 0 })).rejects.toThrow("needs milliseconds as `timeout`");
  await expect(pinCases(file, String, { maxage: 1 } as never)).rejects.toThrow('Did you mean "maxAge"?');
});

it("does not take a few lines of prose for a new table", async () => {
  const file = fileWith("a.csv", "a,b\n1,2\n");
  await pinCases(file, () => "Error 503\nService unavailable\n");
  expect(String(warn().mock.calls)).toContain('The result has one column, "Error 503", and none of the old ones.');
  expect(textOf(file)).toBe("a,b\n1,2\n");
  for (const text of ["c,d\n1,2\n", "c\n1\n", "e\n1\n"]) {
    await pinCases(file, () => text);
    expect(textOf(file)).toBe(text);
  }
});

it("keeps a null, and empty text in a lone column", async () => {
  const [json, csv] = [fileWith("a.json"), fileWith("a.csv")];
  await pinCases(json, () => [{ a: null }]);
  await pinCases(csv, () => [{ a: "" }, { a: "x" }]);
  expect([...where.file(json).rows, ...where.file(csv).rows]).toEqual([{ a: null }, { a: "" }, { a: "x" }]);
});

it("leaves the file untouched when the cases are the same, so that watch mode rests", async () => {
  const file = fileWith("a.csv", "n\n1\n");
  fs.utimesSync(file, 1, 1);
  await pinCases(file, () => Buffer.from("n\n1\n"));
  expect([fs.statSync(file).mtimeMs, warn().mock.calls]).toEqual([1000, []]);
});
