import { testRule } from "../linting";

const inner = (code: string) => `describe('a', () => { ${code} });`;

testRule("valid-override", {
  prelude:
    "const member = given('member', f); const quantity = given('quantity', f); const nickname = given('nickname', f);",
  right: [
    inner("given('member', f); given(quantity, f); given('colour', f); given.eager('memberRow', f);"),
    inner("const members = given('members', f); describe('b', () => { given('members', f); });"),
    inner("given('memberId', f); it('b', () => given.get('memberId'));"),
    inner("given('memberId', f); itBehavesLike('a group of another file');"),
    `import { memberId } from './context'; ${inner("given('memberId', f);")}`,
    "sharedContext('for other files', () => { given('memberId', f); });",
    "given('members', f);",
    "describe('a', () => { const price = given('price', f); }); describe('b', () => { given('prices', f); });",
    "where([{ quantity: 2, name: 'two', memberKind: 'gold' }]).it('a', () => {});",
    "where([{ qty: 2 }]).it(({ qty: n }) => {}); where([{ qty: 2 }]).it(':qty', () => {});",
    "where([{ qty: 2 }]).it((row) => {}); where([{ qty: 2 }]).it(({ ...rest }) => {});",
    "const cases = where([{ qty: 2 }]); cases.it('a', () => {}); cases.it('b', (row) => {});",
  ],
  wrong: [
    [
      inner("given(«'membr'», f);"),
      "Nothing reads `membr`, and it overrides nothing. Did you mean the lazy value `member`?",
    ],
    [inner("given(«'isMember'», f); it('b', () => user().isMember);"), "unread"],
    [`sharedExamples('g', () => {}); itBehavesLike('g', customize(() => { given(«'membr'», f); }));`, "unread"],
    ["where([{ «qty: 2», total: 10 }, { qty: 3, total: 15 }]).it('costs :total', ({ total }) => {});", "unread"],
    ["where([«'quantiy'»], [[2]]).describe('a', () => {});", "unread"],
  ],
});
