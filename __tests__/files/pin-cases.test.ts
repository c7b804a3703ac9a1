import fs from "node:fs";
import { pinCases } from "jest-behaves";
import { fileWith, withoutFolders } from "../support/files";
import { rejectionFrom } from "../support/messages";
import { Project } from "../support/project";

describe("from globalSetup, against a server", () => {
  const project = new Project(
    {
      "setup/pin.js": `
        const http = require("node:http");
        const { pinCases } = require("jest-behaves");

        const ANSWERS = {
          two: (response) => response.end("n\\n1\\n2\\n"),
          fails: (response) => response.writeHead(500).end("n\\n500\\n"),
          stalls: (response) => response.write("n\\n3\\n"),
          drops: (response) => response.writeHead(200, { "content-length": 99 }).write("n\\n4\\n", () => response.destroy()),
          signIn: (response) => response.end("<!doctype html>\\n<title>Sign in</title>\\n"),
        };

        module.exports = async () => {
          const server = http.createServer((request, response) => ANSWERS[request.url.slice(1)](response));
          await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
          for (const answer of process.env.ANSWERS.split(" ")) {
            const download = async ({ signal }) => {
              const response = await fetch("http://127.0.0.1:" + server.address().port + "/" + answer, { signal });
              if (!response.ok) throw new Error("status " + response.status);
              return response.text();
            };
            await pinCases("../cases/a.csv", download, answer === "stalls" ? { timeout: 200 } : {});
          }
          server.close();
        };`,
      "a.test.js": 'where.file("cases/a.csv").it(({ n }) => expect(n).toMatch(/^[12]$/));',
    },
    { globalSetup: "./setup/pin.js" },
  );

  it("stops the run when there is no copy, and later keeps the good one through every fault", () => {
    expect(() => project.run([], { ANSWERS: "signIn" })).toThrow(
      /pinCases could not update cases\/a\.csv, and has no usable copy to fall back on\.\n.*This is a web page/,
    );
    expect(project.has("cases")).toBe(false);

    const run = project.run([], { ANSWERS: "two fails stalls drops signIn" });
    expect(run).toMatchObject({ exitCode: 0, passed: ['n: "1"', 'n: "2"'] });
    expect(
      Array.from(run.output.matchAll(/so the tests use the copy of 20.*\n +(.*)/g), ([, reason]) => reason),
    ).toEqual([
      "status 500",
      "The load took more than 200 ms. If it needs longer, raise `timeout`.",
      expect.stringContaining("terminated"),
      expect.stringContaining("This is a web page, not cases."),
    ]);
    expect(fs.readdirSync(project.path("cases"))).toEqual(["a.csv"]);
  });
});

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
