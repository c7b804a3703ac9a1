import { fakeAsync, tick } from "@angular/core/testing";
import { aroundEach } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { aPurchase, aRenderedCart, cart, find, shownTotal } from "./support";

includeContext(aRenderedCart);
const leaky = given("leaky", () => 1, { teardown: () => Promise.reject(new Error("Still subscribed")) });
aroundEach((run) => run());

itBehavesLike(aPurchase, 4, () => find("button").click());

where([{ currency: "NOK", shown: "0 kr" }]).it("a row", ({ shown }) => {
  expect(shownTotal()).toBe(shown);
});

it("a golden file", fakeAsync(() => {
  cart().addLater(2);
  tick(500);
  expect(find("output")).toMatchGoldenFile("golden/total.txt");
}));

it("a teardown", () => expect(leaky()).toBe(1));

it("a signal that is not called", () => {
  expect(() => cart().add(2)).to(change(() => cart().total, "the signal"));
});
