import { given, matchers, not } from "jest-behaves";
import { beWithin, change, followSpec, satisfy } from "jest-behaves/matchers";
import { messageFrom, rejectionFrom } from "../../support/messages";

let total = 0;
beforeEach(() => (total = 0));

const add = (amount: number) => () => void (total += amount);
const changeTotal = () => change(() => total);
const tick = () => new Promise((resolve) => setTimeout(resolve));

function addAndFail() {
  total++;
  throw new RangeError("full");
}

it.each([
  [changeTotal(), [1, -1], [0]],
  [changeTotal().by(2), [2], [0, 1, 3, -2]],
  [changeTotal().by(0), [0], [1]],
  [changeTotal().by(beWithin(1).of(5)), [4], [3]],
  [changeTotal().byAtLeast(2), [2, 3], [1, -3]],
  [changeTotal().byAtMost(2), [2, 0, -3], [3]],
  [changeTotal().byAtLeast(1).byAtMost(2), [1, 2], [0, 3]],
  [changeTotal().from(0), [1], [0]],
  [changeTotal().from(1), [], [1]],
  [changeTotal().to(0), [], [0, 1]],
  [changeTotal().from(0).to(expect.closeTo(3)), [3], [2]],
])("%p passes for %j and not for %j", (matcher, matching, mismatching) => {
  const passing = [...matching, ...mismatching].filter((amount) => ((total = 0), matcher.asymmetricMatch(add(amount))));
  expect(passing).toEqual(matching);
});

it("measures decimals, bigints and dates", () => {
  total = 0.1;
  expect(add(0.2)).to(changeTotal().by(0.2));
  expect(add(0.2000001)).not.to(changeTotal().by(0.2));
  let big = 2n ** 70n;
  expect(() => big++).to(change(() => big).by(1));
  const date = new Date(0);
  expect(() => date.setTime(5)).to(change(() => date).by(5));
});

describe("a change in place", () => {
  class Stack {
    readonly #items: number[] = [];
    push = (item: number) => this.#items.push(item);
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  class Idle {}
  class Running {}
  const cyclic = { n: 0, self: {} };
  cyclic.self = cyclic;
  const inPlace = <Value>(value: Value, alter: (value: Value) => unknown) => ({
    value,
    alter: () => void alter(value),
  });

  it.each(
    Object.entries({
      "a nested list": inPlace({ a: [[1]] }, ({ a }) => a[0]?.push(2)),
      "a list that gains undefined": inPlace([] as unknown[], (list) => list.push(undefined)),
      "a list that grows by a hole": inPlace([1], (list) => list.length++),
      "the message of an error": inPlace(new Error("a"), (error) => (error.message = "b")),
      "a field beside a tag": inPlace({ [Symbol.toStringTag]: "Job", n: 1 }, (job) => job.n++),
      "a Set": inPlace(new Set([1]), (set) => set.add(2)),
      "a value of a Map": inPlace(new Map([["a", [1]]]), (map) => map.get("a")?.pop()),
      "a Buffer": inPlace(Buffer.from("a"), (bytes) => bytes.fill(0)),
      "an ArrayBuffer": inPlace(new ArrayBuffer(1), (bytes) => new Uint8Array(bytes).fill(1)),
      "a DataView": inPlace(new DataView(new ArrayBuffer(1)), (view) => view.setInt8(0, 1)),
      "a URL": inPlace(new URL("file:///a"), (url) => (url.hash = "b")),
      "an error": inPlace(new Error("a"), (error) => Object.assign(error, { code: 1 })),
      "an iterable with private fields": inPlace(new Stack(), (stack) => stack.push(1)),
      "an empty instance": inPlace(new Idle(), (idle) => Object.assign(idle, { a: 1 })),
      "the class of a field": inPlace({ state: new Idle() }, (job) => (job.state = new Running())),
      "a pattern": inPlace({ pattern: /a/ }, (rule) => (rule.pattern = /b/)),
      "a cyclic object": inPlace(cyclic, (node) => node.n++),
    }),
  )("counts in %s", (_, { value, alter }) => {
    expect(() => undefined).not.to(change(() => value));
    expect(alter).to(change(() => value));
  });

  it("leaves .from with the earlier state", () => {
    const items = ["a"];
    const changeItems = change(() => items);
    expect(() => items.push("b")).to(changeItems.from(["a"]).to(["a", "b"]));
  });
});

describe("under composition", () => {
  it("runs the function once, after every part has read its value", () => {
    const action = jest.fn(add(1));
    const once = matchers.haveBeenCalledTimes(1);
    expect(action).to(
      changeTotal()
        .by(5)
        .or(changeTotal().from(0))
        .and(not(change(() => 7)))
        .and(once),
    );
    expect(total).toBe(1);
  });

  it("shares that run with matchers.throw()", () => {
    expect(addAndFail).to(matchers.throw(RangeError).and(changeTotal().from(0).to(1)));
    expect(addAndFail).not.to(matchers.throw(RangeError).and(changeTotal().by(2)));
  });

  it("shares it in any order, and among several that judge the throw", () => {
    expect(addAndFail).to(
      changeTotal()
        .by(1)
        .and(matchers.throw(RangeError))
        .and(not(matchers.throw("empty"))),
    );
    expect(addAndFail).not.to(changeTotal().by(2).and(matchers.throw(RangeError)));
    expect(total).toBe(2);
  });

  it("lets an error through that no other part has seen", () => {
    expect(() => expect(addAndFail).not.to(changeTotal())).toThrow(RangeError);
  });
});

describe("with promises", () => {
  const changeSlowly = () => change(() => tick().then(() => total));

  it("waits for the function", async () => {
    await expect(() => tick().then(add(1))).to(changeTotal().by(1));
    expect(await rejectionFrom(() => expect(() => tick().then(addAndFail)).not.to(changeTotal()))).toBe("full");
  });

  it("waits for every reading before it runs the function", async () => {
    await expect(add(1)).to(changeTotal().by(1).and(changeSlowly().from(0).to(1)));
  });

  it("makes matchers.throw() wait for a reading too", async () => {
    await expect(addAndFail).to(matchers.throw().and(changeSlowly().from(0).to(1)));
    expect(total).toBe(1);
  });
});

describe("a failure", () => {
  const stock = given("stock", () => 4);

  it.each([
    [() => expect(add(0)).to(changeTotal()), "to change the value, but it stayed 0"],
    [() => expect(add(0)).to(change(stock)), "to change stock, but it stayed 4"],
    [() => expect(add(0)).to(change(stock, "the shelf")), "to change the shelf, but it stayed 4"],
    [() => expect(add(1)).not.to(changeTotal()), "not to change the value, but it changed from 0 to 1"],
    [() => expect(add(1)).to(changeTotal().to(2)), "to change the value to 2, but it changed from 0 to 1"],
    [
      () => expect(add(1)).to(changeTotal().byAtLeast(2)),
      "to change the value by at least 2, but it changed by 1, from 0 to 1",
    ],
  ])("says what happened (%#)", (assertion, text) => {
    expect(messageFrom(assertion).split("\n\n")[1]).toBe(`Expected the function ${text}`);
  });
});

it.each([
  [() => change(total as never), "change needs a function that reads the value, but got 0. Write change(() => value)."],
  [() => change(() => 1, ""), 'change needs words such as "the stock" as its label, but got "".'],
  [() => changeTotal().by("1" as never), 'change(...).by needs a number, but got "1".'],
  [() => changeTotal().byAtMost(NaN), "change(...).byAtMost needs a number, but got NaN."],
  [() => changeTotal().to(...([] as unknown as [0])), "change(...).to takes one argument, but got 0."],
  [() => changeTotal().to(1).to(2), "change(...).to is called twice, so one call would be lost. Keep one."],
  [() => expect(add(1)).not.to(change(() => "a").by(1)), "Matcher error: a change by an amount needs two numbers"],
])("refuses misuse (%#)", (misuse, message) => {
  expect(messageFrom(misuse)).toContain(message);
});

describe("beside another part that calls the function", () => {
  const unchanged = not(change(() => 0));

  it("gives it the function itself, and counts only its own call", () => {
    const addSome = (amount = 1) => (total += amount);
    const spec = followSpec([{ input: [5], output: expect.any(Number) }]);
    const isItself = satisfy((received) => received === addSome);
    expect(addSome).to(spec.and(changeTotal().by(1)).and(isItself).and(spec));
    expect(total).toBe(11);
  });

  it("does not hide a rejection that the other part never saw", async () => {
    const crash = () => Promise.reject(new Error("boom"));
    await expect(async () => expect(crash).to(not(matchers.throw()).and(unchanged))).rejects.toThrow("boom");
  });
});

it("sees a change in an error's cause", () => {
  const cause = { tries: 1 };
  const error = new Error("failed", { cause });
  expect(() => cause.tries++).to(change(() => error));
  expect(() => cause.tries).not.to(change(() => error));
});

it("reads an iterator without using it up", () => {
  const items = [1].values();
  expect(() => undefined).not.to(change(() => items));
  expect([...items]).toEqual([1]);
});

it("refuses, even under .not, a value in place of a function and a change of kind", () => {
  let amount: number | Date = 0;
  expect(() => expect(1).not.to(changeTotal())).toThrow("received value must be a function that makes the change");
  expect(() => expect(() => (amount = new Date(1))).to(change(() => amount).by(1))).toThrow("needs two numbers");
  expect(() => changeTotal().byAtLeast(expect.any(Number))).toThrow("change(...).byAtLeast needs a number");
});
