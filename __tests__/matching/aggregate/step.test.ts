import { step } from "jest-behaves";
import { messageFrom, rejectionFrom } from "../../support/messages";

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

it("passes on an error with private state whole", async () => {
  class ApiError extends Error {
    #status = 404;
    get status() {
      return this.#status;
    }
    set status(status) {
      this.#status = status;
    }
    toJSON() {
      return { status: this.#status };
    }
  }
  const original = new ApiError("gone", { cause: "why" });
  const thrown = await step("a", () => step("b", () => Promise.reject(original))).catch((error: ApiError) => error);
  expect(thrown).toBeInstanceOf(ApiError);
  expect([thrown.status, thrown.cause, JSON.stringify(thrown)]).toEqual([404, "why", '{"status":404}']);
  expect([String(thrown), Object.keys(thrown), original.message]).toEqual([
    "Error: gone\n\nIn step: a > b",
    [],
    "gone",
  ]);
  thrown.status = 410;
  expect(original.status).toBe(410);
});

it("passes on a DOMException, inner errors, and a getter that throws", async () => {
  const passedOn = (error: unknown) => step("a", () => Promise.reject(error)).catch((thrown: unknown) => thrown);
  expect(await passedOn(new DOMException("stop", "AbortError"))).toMatchObject({ name: "AbortError", code: 20 });
  expect(await passedOn(new AggregateError([1, 2]))).toHaveProperty("errors", [1, 2]);
  const get = () => raise(new Error("unread"));
  const thrown = (await passedOn(Object.defineProperty(new Error("no"), "body", { enumerable: true, get }))) as object;
  expect(() => Reflect.get(thrown, "body")).toThrow("unread");
});
