import { withBehaves } from "jest-behaves/config";
import { messageFrom } from "../support/messages";

const SETUP = require.resolve("jest-behaves/setup");

describe("the configuration", () => {
  it("gains the setup entry before the user's own files, and is not changed in place", () => {
    const config = Object.freeze({ setupFilesAfterEnv: ["./mine.js"], haste: { platforms: ["web"] }, bail: 2 });
    expect(withBehaves(config)).toEqual({
      setupFilesAfterEnv: [SETUP, "./mine.js"],
      haste: { platforms: ["web"], hasteMapModulePath: expect.any(String) },
      bail: 2,
    });
  });

  it("gains it once", () => {
    expect(withBehaves(withBehaves())).toEqual(withBehaves({}));
    expect(withBehaves({ setupFiles: ["jest-behaves/setup"] })).not.toHaveProperty("setupFilesAfterEnv");
  });

  it("may be a function, an async one or a promise", async () => {
    const expected = withBehaves({ bail: 1 });
    expect(withBehaves((bail: number) => ({ bail }))(1)).toEqual(expected);
    expect(await withBehaves(async () => ({ bail: 1 }))()).toEqual(expected);
    expect(await withBehaves(Promise.resolve({ bail: 1 }))).toEqual(expected);
  });

  it("has its projects extended, but for those that are paths", () => {
    expect(withBehaves({ projects: [{ displayName: "a" }, "packages/*"] }).projects).toEqual([
      withBehaves({ displayName: "a" }),
      "packages/*",
    ]);
  });

  it("passes on a level of warnings only if one is given, to projects that have none of their own", () => {
    const levelOf = (config: unknown) => Object(config).globals?.["jest-behaves"]?.warnings;
    const projects = [{}, withBehaves({}, { warnings: "off" })];
    const config = withBehaves({ globals: { mine: 1 }, projects }, { warnings: "error" });
    expect(config.globals).toEqual({ mine: 1, "jest-behaves": { warnings: "error" } });
    expect(config.projects?.map(levelOf)).toEqual(["error", "off"]);
    expect(levelOf(withBehaves(config))).toBe("error");
    expect(levelOf(withBehaves(() => config, { warnings: "warn" })())).toBe("warn");
    expect(withBehaves({})).not.toHaveProperty("globals");
  });

  where(
    ["options", "message"],
    [
      [{ warnings: "errors" }, 'withBehaves needs "warn", "error" or "off" as `warnings`, but got "errors".'],
      [{ warning: "error" }, 'withBehaves has no option "warning". Did you mean "warnings"?'],
      ["error", 'withBehaves needs an object of options, but got "error".'],
    ],
  ).it("is refused with the options :options", ({ options, message }) => {
    expect(messageFrom(() => withBehaves(() => ({}), options as never))).toBe(message);
  });

  it("is refused if it is none, or has a file map of its own", () => {
    expect(messageFrom(() => withBehaves("ts-jest" as never))).toBe(
      'withBehaves needs a Jest configuration, or a function that returns one, but got "ts-jest".',
    );
    expect(messageFrom(withBehaves(() => undefined as never))).toContain("but got undefined");
    expect(messageFrom(() => withBehaves({ haste: { hasteMapModulePath: "./map.js" } }))).toContain(
      "haste.hasteMapModulePath, which this configuration already sets",
    );
  });
});
