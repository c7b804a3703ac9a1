import { configure, defineMatcher } from "jest-behaves";
import { rejectionFrom } from "../../support/messages";

const beOne = defineMatcher.value("beOne", () => ({
  async match(n: number) {
    if (n < 0) throw new RangeError("negative");
    return n === 1;
  },
}));
const beOnes = defineMatcher.value("beOnes", () => ({
  match: ([a, b]: number[], { checkAsync }) => checkAsync(a, beOne()) && checkAsync(b, beOne()),
}));

it("fails, plain or negated, where a dropped check did not hold", async () => {
  const message =
    "The `match` hook of beOnes dropped the result of a `checkAsync`, which did not hold. " +
    "Await each result, as in (await checkAsync(a, x)) && (await checkAsync(b, y)).\n\nExpected 2 to be one";
  expect(await rejectionFrom(() => expect([2, 1]).to(beOnes()))).toBe(message);
  expect(await rejectionFrom(() => expect([2, 1]).not.to(beOnes()))).toBe(message);
});

it("passes on the error of a dropped check", async () => {
  expect(await rejectionFrom(() => expect([-1, 1]).to(beOnes()))).toBe("negative");
});

it("gives the usual failure where the last check fails too", async () => {
  expect(await rejectionFrom(() => expect([2, 3]).to(beOnes()))).toContain("Expected [2, 3] to be ones");
});

describe("where the dropped answer changed nothing", () => {
  configure({ warnings: "off" });

  it("passes", async () => {
    await expect([1, 1]).to(beOnes());
    await expect([2, 3]).not.to(beOnes());
  });
});

it("takes a check for awaited in Promise.all, with then, and after another", async () => {
  const haveAOne = defineMatcher.value("haveAOne", () => ({
    async match([a, b, c]: number[], { checkAsync }) {
      const [first, second] = [checkAsync(a, beOne()), checkAsync(b, beOne())];
      const third = await Promise.resolve(checkAsync(c, beOne())).then((held) => held);
      return (await Promise.all([first, second])).includes(true) || third;
    },
  }));
  await expect([2, 2, 1]).to(haveAOne());
  await expect([2, 2, 2]).not.to(haveAOne());
});
