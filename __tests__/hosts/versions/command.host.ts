import { execFileSync } from "node:child_process";
import path from "node:path";
import { host } from "../../support/project";

it("links a command that starts the host's Jest", () => {
  const version = (command: string) =>
    execFileSync(path.join(host, "node_modules/.bin", command), ["--version"], { cwd: host, encoding: "utf8" });
  expect(version("jest-behaves")).toContain(version("jest").trim());
});
