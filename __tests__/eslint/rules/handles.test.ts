import { testRule } from "../linting";

const prelude = `
import { aggregateFailures, matchers, not } from "jest-behaves";
import { all, beWithin, change, followSpec, satisfy } from "jest-behaves/matchers";
import { Account, greet, imported } from "./app";
const user = given("user", () => ({ name: "Ada" }));
const save = subject(() => greet());`;

const call = (result = "user()"): [string, string] => ["call", result];
const asValue = (code: string): [string, string, [string, string]] => [code, "asValue", call()];

testRule("no-uncalled-handle", {
  prelude,
  right: [
    "user().name; subject().name; given.get('user').name; subject('named', () => 1);",
    "given(user, (outer) => ({ ...outer() })); specify(user).toEqual(user); itBehavesLike('a', user, { user });",
    "where([{ user }]); where`a ${user}`; where(['a'], [[user]]); matchers.contain(user); change(user);",
    "expect(1).toEqual({ user }); expect(1).not.toEqual(user); expect(1).toHaveBeenCalledWith(user);",
    "expect(save).toThrow(); expect(save).rejects.toBe(1); expect(save).toFollowSpec([]); expect(save).toBeSomething();",
    "expect(save).not.to(change(user).by(1)); expect(save).to(matchers.throw()); expect(save).to(followSpec([]));",
    "expect(save).to(satisfy(greet)); expect(save).to(imported); expect(save).to(beWithin(1).of(1).and(change(user)));",
    "expect(user).toBeInstanceOf(Function); expect({ a: user }).toEqual({ a: expect.any(Function) });",
    "expect([user]).toContain(user); expect(user).toBe(save); user === save; user instanceof Function;",
    "typeof user; user.call(null); beforeEach(user); setTimeout(user); const other = greet ? user : save;",
    "it('a', () => greet(user)); greet(user); it('b', () => save().then(user)); given('a', () => greet(save));",
    "given('deps', () => ({ getUser: user })); given('wanted', () => ({ user })); given('b', () => greet(() => user()));",
    "function titled(handle) { it(handle.name, () => handle()); } titled(user);",
    "function again(value) { again(value); } again(user);",
    "defineMatcher('toRun', () => ({ match: (fn) => fn() })); expect(save).toRun();",
    "defineMatcher('toHaveLength', () => ({ match: (fn, { call }) => call() })); expect(save).toHaveLength();",
    "sharedExamples('a', (one) => { it(one.name, () => one()); }); itBehavesLike('a', user);",
    "sharedExamples('a', (one) => { it('b', () => one.id); }); itBehavesLike('a', user); itBehavesLike('a', {});",
    "given(imported, () => 1); imported.length;",
    "let changing = user; changing = {}; changing.name;",
    "{ const user = {}; user.name; } function own(subject, given) { subject.name + given('a', () => 1).name; }",
  ],
  wrong: [
    ["«user».name", "`user` is a function that gives the value. Call it: `user()`.", call()],
    ...[
      "«user»?.[0]",
      "«user».age = 1",
      "greet[«user»]",
      "({ ...«user» })",
      "greet(...«user»)",
      "«user» + 1",
      "greet === «user»",
      "!«user»",
      "if («user») greet()",
      "while (greet && «user») greet()",
      "«user» ? 1 : 2",
      "«user» ?? 1",
      "switch («user») {}",
      "for (const item of «user») greet()",
      "`${«user»}`",
      "const { name } = «user»",
      "let n; n += «user»",
      "await «user»",
      "JSON.stringify(«user»)",
      "new Set(«user»)",
      "expect(«user»).toBeTruthy()",
      "expect(«user»).not.toHaveBeenCalled()",
      "expect(«user»).toMatchSnapshot()",
      "expect(«user»).toBeCorrectlySorted()",
      "expect([{ owner: «user» }]).toEqual([])",
      "expect(«user»).to(not(all(imported)).or(matchers.beNull()))",
      "expect(«user»).to(beWithin(1).of(2))",
      "expect(1).not.toBe(«user»)",
      "aggregateFailures((soft) => soft(«user»).toBeDefined())",
      "defineMatcher('toBeNamed', () => ({ match: (it) => !it.name })); expect(«user»).toBeNamed()",
      "const beNamed = defineMatcher.value('a', () => ({ assert({ name }) {} })); expect(«user»).to(beNamed())",
      "const nameOf = (person) => person.name; nameOf(«user»)",
      "change(() => «user»)",
    ].map(asValue),
    ["expect({ «user» }).toEqual({})", "asValue", call("user: user()")],
    ["expect(«subject»).toBeTruthy()", "asValue", call("subject()")],
    ["const alias = user; «alias».name", "asValue", call("alias()")],
    ["const one = lazy(() => 1); «one» + 1", "asValue", call("one()")],
    ["const db = given.required('db'); «db».open()", "asValue", call("db()")],
    ["given(user, (outer) => ({ ...«outer» }))", "asValue", call("outer()")],
    ["given(imported, () => 1); imported(); «imported».name", "asValue", call("imported()")],
    ["sharedExamples('a', (one) => { it('b', () => «one».id); }); itBehavesLike('a', user)", "asValue", call("one()")],
    ["«user»('Bo')", "withArguments", call()],
    ["given('tax', («{ rate }») => 100 * rate)", "pattern"],
    ["subject(() => new Account(«user»))", "passedOn", call()],
    ["subject(() => new Account({ «user» }))", "passedOn", call("user: user()")],
    ["subject(() => ({ «user» }))", "passedOn", call("user: user()")],
    ["given('owner', () => «user»)", "passedOn", call()],
    ["expect(await greet(«user»)).toBe(1)", "passedOn", call()],
    ["save().add(«user»)", "passedOn", call()],
  ],
});

testRule("no-uncalled-handle", {
  isTypeScript: true,
  prelude: "const user = given<User>('user', () => make()) as Given<User>;",
  right: ["type Named = ReturnType<typeof user>['name']; (user() as User).name; subject<User>().name;"],
  wrong: [asValue("(«user» as any).name"), asValue("expect(«user»!).toBeTruthy()")],
});

testRule("await-async-value", {
  prelude: "const user = given('user', async () => ({ name: 'Ada' }));",
  right: [
    "(await user()).name; user().then(f); await Promise.all([user()]); const promise = user();",
    "expect(user()).resolves.toEqual({}); expect(user()).toBeInstanceOf(Promise); expect(user()).toBe(user());",
    "const db = given.eager('db', async () => 1); db().open();",
    "const db = given.perDescribe('db', async () => 1); db().open();",
    "describe('a', () => { given(user, () => ({})); it('b', () => user().name); });",
    "given.eager('user', (outer) => outer()); user().name;",
    "const lines = given('lines', async function* () {}); lines().next();",
    "const load = (n) => n ? load(n - 1) : {}; const loop = () => loop(); const a = given('a', () => load(1)); a().b; const c = given('c', loop); c().d;",
    "const fetch = () => ({}); const reply = given('reply', () => fetch()); reply().ok;",
    "const gate = given('gate', () => Promise.withResolvers()); gate().resolve();",
  ],
  wrong: [
    [
      "it('a', () => expect(«user()»).toBeTruthy())",
      "`user()` is a promise, since its factory gives one. Await it, or define the value with `given.eager`.",
    ],
    ["it('a', async () => expect(«user()»).toBeTruthy())", "promise", ["addAwait", "await user()"]],
    ["it('a', async () => «user()».name)", "promise", ["addAwait", "(await user())"]],
    ["given('b', () => ({ ...«user()» }))", "promise"],
    ["async function load() {} const page = given('page', () => load(1)); «page()».title", "promise"],
    ["const get = () => fetch('/'); const reply = given('reply', () => get()); «reply()».ok", "promise"],
    ["const body = given('body', () => get().then(parse)); «body()».id", "promise"],
  ],
});

testRule("no-uncalled-handle", {
  prelude: "const token = given('token', () => 'abc');",
  right: ["const wanted = given('wanted', () => ({ token })); it('a', () => expect(login()).toEqual(wanted()));"],
  wrong: [
    [
      "const session = given('session', () => ({ «token» })); it('a', () => expect(session()).toEqual({}));",
      "passedOn",
      ["call", "token: token()"],
    ],
  ],
});

testRule("require-return", {
  prelude: "import { change } from 'jest-behaves/matchers';",
  right: [
    "change(() => a.length); change(() => { if (a) return 1; }); change(imported); change(() => { throw a; });",
    "const save = subject(() => { db.save(); }); expect(save).toThrow(); save();",
    "given.eager('seeded', async () => { await seed(); }); given('nothing', () => {});",
    "const a = given('a', f); a().b; given('other', () => { g(); }); given(a, () => {});",
    "const all = given('all', function* () { yield 1; }); [...all()];",
    "function own(change) { change(() => { a.length; }); }",
  ],
  wrong: [
    [
      "change(«() => { a.length; }»)",
      "This reader returns nothing, so `change` sees `undefined` both times. Return the value to watch.",
      ["addReturn", "() => { return a.length; }"],
    ],
    ["change(«() => { a.map(() => { return 1; }); }»)", "reader", ["addReturn", ["a.map", "return a.map"]]],
    ["«function read() { return; }» change(read)", "reader"],
    ["given('user', «() => { name: 'Ada'; }»)", "factory", ["addParentheses", "() => ({ name: 'Ada' })"]],
    [
      "defineMatcher('toBeA', () => ({ match: «(a) => { a.isA; }» }))",
      "match",
      ["addReturn", "(a) => { return a.isA; }"],
    ],
    ["lazy(«() => { [1]; }»)", "factory", ["addReturn", "() => { return [1]; }"]],
    ["const a = given('a', «() => { new A(); }»); a().b", "factory", ["addReturn", "() => { return new A(); }"]],
    [
      "const a = given('a', f); describe('b', () => { given('a', «() => { g(); }»); }); a().b",
      "factory",
      ["addReturn", "() => { return g(); }"],
    ],
  ],
});

testRule("no-early-read", {
  prelude: "import { change } from 'jest-behaves/matchers'; let store; beforeEach(() => { store = new Map(); });",
  right: [
    "itBehavesLike('a', () => store); given('a', () => store); where([{ a: lazy(() => store) }]);",
    "where([{ a: 1 }]).it(() => expect(store).toBeDefined()); it('a', () => expect(store).toBeDefined());",
    "const items = cart().items; change(() => items); let n = items.length; n++; change(() => n);",
    "store = new Map(); itBehavesLike('a', store);",
    "let size = 0; beforeEach(() => size++); itBehavesLike('a', size);",
  ],
  wrong: [
    [
      "itBehavesLike('a', «store»)",
      "`store` is set in a hook, but this line runs before any hook, so it passes `undefined`. " +
        "Define the value with `given`, and pass its handle.",
    ],
    ["includeContext('a', { one: «store» })", "early"],
    ["where([{ a: «store» }]).it(f)", "early"],
    ["where`a ${«store»}`", "early"],
    [
      "const size = cart().size; change(() => «size»)",
      "`size` was read before the action, and cannot change. Read it inside the reader: `() => cart().size`.",
    ],
    ["specify(«store»).toBeUndefined()", "early"],
    ["itIsExpected.not.toBe(«store»)", "early"],
  ],
});
