import { TestBed } from "@angular/core/testing";
import { given } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { Counter } from "./counter";

const counter = given("counter", () => TestBed.createComponent(Counter).componentInstance);

it("increments the count", () => {
  // Call the signal inside `change`. The signal itself is a function, and stays the same one.
  expect(() => counter().increment()).to(change(() => counter().count()).by(1));
});
