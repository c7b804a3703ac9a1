import { fakeAsync, tick } from "@angular/core/testing";
import { aroundEach } from "jest-behaves";

// fakeAsync throws outside the zone that zone.js puts round each of Jest's hooks.
describe.each(["alone", "under aroundEach"])("a teardown %s", (place) => {
  const tornDown: string[] = [];
  const teardown = fakeAsync((name: string) => {
    setTimeout(() => tornDown.push(name), 100);
    tick(100);
  });
  const ofTest = given("ofTest", () => "the test's", { teardown });
  const ofWrapper = given("ofWrapper", () => "the wrapper's", { teardown });
  if (place !== "alone") {
    aroundEach(async (run) => {
      ofWrapper();
      await run();
    });
  }

  it("may use fakeAsync", () => expect(ofTest()).toBe("the test's"));

  it("has run by the next test", () => {
    expect(tornDown).toEqual(place === "alone" ? ["the test's"] : ["the test's", "the wrapper's"]);
  });
});
