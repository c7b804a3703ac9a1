import { TestBed, type ComponentFixture } from "@angular/core/testing";
import { change } from "jest-behaves/matchers";
import { Cart, CartComponent, CURRENCY } from "./cart";

const fixture = () => given.get<ComponentFixture<CartComponent>>("fixture");

export const cart = () => TestBed.inject(Cart);

export function find(selector: string): HTMLElement {
  fixture().detectChanges();
  return fixture().nativeElement.querySelector(selector);
}

export const shownTotal = () => find("output").textContent;

export const aRenderedCart = sharedContext("a rendered cart", () => {
  const currency = given.default("currency", () => "EUR");
  beforeEach(() => TestBed.configureTestingModule({ providers: [{ provide: CURRENCY, useValue: currency() }] }));
  given("fixture", () => TestBed.createComponent(CartComponent), { teardown: (created) => created.destroy() });
});

export const aPurchase = sharedExamples("a purchase", (price: number, buy: () => void) => {
  it("adds to the total", () => {
    expect(buy).to(change(() => cart().total(), "the total").by(price));
  });
});
