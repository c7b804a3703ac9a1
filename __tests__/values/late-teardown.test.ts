import { setTimeout as sleep } from "node:timers/promises";

// The first test waits half of this for the value.
jest.setTimeout(200);

describe("a value that settles after its test has ended", () => {
  let isTornDown = false;
  let finish: (value?: unknown) => void;
  const slow = given("slow", () => new Promise((resolve) => (finish = resolve)), {
    teardown: () => (isTornDown = true),
  });

  it("does not fail that test", () => expect(slow()).toBeInstanceOf(Promise));

  it("is torn down once it settles", async () => {
    expect(isTornDown).toBe(false);
    finish();
    await sleep(5);
    expect(isTornDown).toBe(true);
  });
});
