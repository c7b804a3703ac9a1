import { fakeAsync, tick, waitForAsync } from "@angular/core/testing";
import { aroundEach } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { aPurchase, aRenderedCart, cart, find, shownTotal } from "./support";

includeContext(aRenderedCart);

describe("the button", () => {
  itBehavesLike(aPurchase, 3, () => find("button").click());
});

describe("the total", () => {
  where([
    { currency: "EUR", shown: "0 EUR" },
    { currency: "NOK", shown: "0 NOK" },
  ]).it("is in :currency", ({ shown }) => expect(shownTotal()).toBe(shown));

  it("matches its markup", () => expect(find("output")).toMatchGoldenFile("golden/total.txt"));
});

describe("under aroundEach", () => {
  aroundEach(async (run) => {
    localStorage.setItem("customer", "guest");
    try {
      await run();
    } finally {
      localStorage.clear();
    }
  });

  it("runs inside the wrapper", () => expect(localStorage.getItem("customer")).toBe("guest"));

  it("has waitForAsync", waitForAsync(() => {
    expect.assertions(1);
    setTimeout(() => expect(shownTotal()).toBe("0 EUR"));
  }));

  where([
    { wait: 499, total: 0 },
    { wait: 500, total: 2 },
  ]).it(
    "has fakeAsync in a row, after :wait ms",
    fakeAsync(({ wait, total }: { wait: number; total: number }) => {
      cart().addLater(2);
      tick(wait);
      expect(cart().total()).toBe(total);
    }),
  );
});

describe("after aroundEach", () => {
  it("finds the wrapper's work undone", () => expect(localStorage).toHaveLength(0));

  it("sees a change in fake time", fakeAsync(() => {
    cart().addLater(2);
    expect(() => tick(500)).to(change(shownTotal).from("0 EUR").to("2 EUR"));
  }));
});
