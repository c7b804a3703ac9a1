import { Project } from "../../support/project";

it("finds the user's snapshot serializers, and leaves snapshots alone", () => {
  const project = new Project(
    {
      "configured.js":
        "module.exports = { test: (value) => value?.isCoin, print: (coin, print) => 'Coin ' + print([coin.worth()]) };",
      "a.test.js": `
        class Coin { #n = 5; worth() { return this.#n; } get isCoin() { return true; } toJSON() { return "json"; } }
        class Note { #n = 7; worth() { return this.#n; } }
        it("configured", () => expect([new Coin(), Object.assign(new Coin(), { own: 1 })]).toMatchGoldenFile("coin.txt"));
        it("added later", () => {
          expect.addSnapshotSerializer({ test: () => true, serialize: (value) => "Any " + value.worth?.() });
          expect(new Note()).toMatchGoldenFile("note.txt");
          expect(new Note()).toMatchSnapshot();
        });`,
      "changed.test.js": `
        expect.getState().snapshotState.constructor.prototype.match = () => {};
        it("changed", () => expect(new (class {})()).toMatchGoldenFile("never.txt"));`,
    },
    { snapshotSerializers: ["./configured.js"] },
  );
  const run = project.run(["-u", "-i"]);
  expect(run.failed).toEqual(["changed"]);
  expect(run.failureOf("changed")).toContain(
    "relies on the list of snapshot serializers, which does not work as expected",
  );
  expect(project.read("coin.txt")).toBe("Array [\n  Coin Array [\n    5,\n  ],\n  Coin Array [\n    5,\n  ],\n]\n");
  expect(project.read("note.txt")).toBe("Any 7\n");
  expect(project.read("__snapshots__/a.test.js.snap").match(/^exports.*/gm)).toEqual([
    "exports[`added later 1`] = `Any 7`;",
  ]);
});
