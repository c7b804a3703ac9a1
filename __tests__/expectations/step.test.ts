import { step } from "jest-behaves";
import { messageFrom, rejectionFrom } from "../support/messages";

function raise(thrown: unknown): never {
  throw thrown;
}

it("returns what the function returns", async () => {
  expect(step("add", () => 3)).toBe(3);
  expect(await step("add", async () => 3)).toBe(3);
});

it("adds its label, after those of the steps around it", () => {
  const failure = () => expect(1).toBe(2);
  expect(messageFrom(() => step("check out", () => step("pay", failure)))).toBe(
    `${messageFrom(failure)}\n\nIn step: check out > pay`,
  );
});

it("labels a rejection", async () => {
  const outer = () => step("outer", async () => await step("inner", () => Promise.reject(new Error("no"))));
  expect(await rejectionFrom(outer)).toBe("no\n\nIn step: outer > inner");
});

it("keeps an error's class and fields, and leaves the original alone", async () => {
  const original = Object.freeze(Object.assign(new RangeError("no"), { code: 7 }));
  const thrown: unknown = await step("a", () => Promise.reject(original)).catch((error: unknown) => error);
  expect(thrown).toBeInstanceOf(RangeError);
  expect(thrown).toMatchObject({ code: 7, stack: expect.stringContaining("no\n\nIn step: a\n    at ") });
  expect(messageFrom(() => step("b", () => raise(original)))).toBe("no\n\nIn step: b");
});

it("labels a thrown value that is no error, and keeps a label on one line", () => {
  expect(messageFrom(() => step("a\nb", () => raise("text")))).toBe('thrown: "text"\n\nIn step: a\\nb');
  expect(messageFrom(() => step("a", () => raise(undefined)))).toBe("thrown: undefined\n\nIn step: a");
});

it("needs a label and a function", () => {
  expect(() => step("", () => 1)).toThrow('step needs a label as its first argument, but got "".');
  expect(() => step("pay", 1 as never)).toThrow('step("pay") needs a function, but got 1.');
});
