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
