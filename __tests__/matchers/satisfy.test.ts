import { satisfy } from "jest-behaves/matchers";
import { reasonFrom } from "../matching/reason";
import { messageFrom, rejectionFrom } from "../support/messages";

const isEven = (n: number) => n % 2 === 0;
const beEven = satisfy(isEven, "be even");

describe("satisfy", () => {
  it("is described by the given words, or else by the function's name", () => {
    expect(reasonFrom(() => expect(1).to(beEven))).toBe("Expected 1 to be even");
    expect(reasonFrom(() => expect(2).not.to(satisfy(isEven)))).toBe("Expected 2 not to satisfy isEven");
    expect(satisfy(() => true).describe()).toBe("satisfy the given function");
  });

  it("is async if the function is", async () => {
    const never = satisfy(async () => false, "arrive");
    await expect(1).not.to(never);
    expect(await rejectionFrom(() => expect(1).to(never))).toContain("Expected 1 to arrive");
  });

  it("refuses a result that is no boolean, also under .not", async () => {
    const message = "The function given to satisfy returned undefined. Return true or false.";
    expect(messageFrom(() => expect(1).not.to(satisfy(() => undefined as unknown as boolean)))).toBe(message);
    expect(await rejectionFrom(() => expect(1).not.to(satisfy(async () => undefined as never)))).toBe(message);
  });

  it("refuses wrong arguments", () => {
    expect(() => satisfy(true as never)).toThrow("satisfy needs a function that returns true or false, but got true.");
    expect(() => satisfy(isEven, "")).toThrow('satisfy needs words such as "be odd" as its description, but got "".');
  });
});
