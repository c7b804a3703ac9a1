import { TestBed } from "@angular/core/testing";
import { given } from "jest-behaves";
import { Counter } from "./counter";

const fixture = given("fixture", () => TestBed.createComponent(Counter));

it("renders the count", () => {
  fixture().componentInstance.increment();
  fixture().detectChanges();
  // The preset's snapshot serializers print the fixture as markup.
  expect(fixture()).toMatchGoldenFile("golden/counter.txt");
});
