import fs from "node:fs";
import { Project } from "../../../support/project";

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
