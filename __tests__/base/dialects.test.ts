import { parseSource } from "../../src/base/syntax/parse";

const lastExpressionIn = (code: string) => {
  const parsed = parseSource(code, false);
  const last = "tree" in parsed ? parsed.tree.program.body.at(-1) : undefined;
  return last?.type === "ExpressionStatement" ? last.expression.type : undefined;
};

where({
  "two comparisons in plain JavaScript": { code: "where<Row>([1]);", type: "BinaryExpression" },
  "a call in a file that says @flow": { code: "// @flow\nwhere<Row>([1]);", type: "CallExpression" },
  "Flow's types in a file that does not": { code: "const n: ?{| a: 1 |} = null; where([n]);", type: "CallExpression" },
  "JSX in either": { code: "// @flow\n<p>text</p>;", type: "JSXElement" },
}).it(({ code, type }) => {
  expect(lastExpressionIn(code)).toBe(type);
});
