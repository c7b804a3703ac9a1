import { act, renderHook } from "@testing-library/react";
import { given } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { useCounter } from "./counter";

const counter = given("counter", () => renderHook(() => useCounter(2)).result);

it("increments", () => {
  // Read the lazy value before `act`. Inside it, React would put off the first render.
  const { increment } = counter().current;
  act(() => increment());
  expect(counter().current.count).toBe(2);
});

it("changes the count by its step", () => {
  // `act` returns a thenable. The braces drop it, so that `change` does not take the function for an async one.
  const increment = () => {
    act(() => counter().current.increment());
  };
  // `change` reads the count first, which renders the hook before `act`.
  expect(increment).to(change(() => counter().current.count).by(2));
});
