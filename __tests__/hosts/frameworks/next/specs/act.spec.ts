// The two slips that docs/examples/react avoids. Both tests fail.
import { act, renderHook } from "@testing-library/react";
import { change } from "jest-behaves/matchers";
import { useCounter } from "../recipes/counter";

const counter = given("counter", () => renderHook(() => useCounter(2)).result);

it("first reads a lazy hook inside act", () => {
  act(() => counter().current.increment());
  expect(counter().current.count).toBe(2);
});

it("returns act's thenable to change", () => {
  expect(() => act(() => counter().current.increment())).to(change(() => counter().current.count).by(2));
});
