// A handle and a promise both stand for a value, and are easily used in its place. This module
// tells the uses that can only mean the value itself. Where a use may be right, the answer is no.
import { withoutTo } from "../../base/text/words";
import { assertionAt, definitionOfMethod, hookOf, type Assertion } from "./assertions";
import type { LintedFile } from "./linted-file";
import { keyOf, parentOf, rootOf, withCasts, type CallNode, type FunctionNode, type Node } from "./syntax";

export type Holder = "handle" | "promise";

/** How far to follow a value through this file's functions and matchers. It also ends a recursion. */
const MAX_DEPTH = 5;

const OWN_MEMBERS = { handle: ["call", "apply", "bind"], promise: ["then", "catch", "finally"] };

/** Jest's matchers and the ready-made ones that never call the received value, named without `to`. */
const MATCHERS_OF_VALUES = [
  ...["be", "beTruthy", "beFalsy", "beDefined", "beUndefined", "beNull", "beNaN", "beCloseTo", "beInstanceOf"],
  ...["beGreaterThan", "beGreaterThanOrEqual", "beLessThan", "beLessThanOrEqual", "equal", "strictEqual"],
  ...["contain", "containEqual", "haveLength", "haveProperty", "match", "matchObject"],
  ...["matchSnapshot", "matchInlineSnapshot"],
  ...["all", "beCorrectlySorted", "beWithin", "containExactly", "matchGoldenFile"],
];

const MATCHERS_OF_MOCKS = /^have(?:Been\w*Called|\w*Returned)/;

const BUILT_INS_OF_VALUES =
  /^(?:JSON\.\w+|Math\.\w+|Object\.(?:keys|values|entries|assign)|Array\.(?:from|isArray)|Number(?:\.\w+)?|String|Boolean|BigInt|Date|Map|Set|URL|parseInt|parseFloat|structuredClone)$/;

/** Whether a method such as `toEqual` is known to judge the received value as it is, even if that is a function. */
export function neverCallsReceived(method: string): boolean {
  return judgesValue(withoutTo(method));
}

function judgesValue(matcher: string): boolean {
  return MATCHERS_OF_VALUES.includes(matcher) || MATCHERS_OF_MOCKS.test(matcher);
}

/** Whether the code around `node` needs the value that it holds. */
export function isUsedAsValue(file: LintedFile, expression: Node, holder: Holder, depth = 0): boolean {
  const node = withCasts(expression);
  const parent = parentOf(node);
  switch (parent?.type) {
    case "MemberExpression":
      return parent.object !== node || !OWN_MEMBERS[holder].includes(keyOf(parent) ?? "");
    case "TemplateLiteral":
      return parentOf(parent)?.type !== "TaggedTemplateExpression";
    case "UnaryExpression":
      return parent.operator !== "typeof" && parent.operator !== "void";
    case "BinaryExpression":
      return !asksWhatItIs(file, parent.operator, parent.left === node ? parent.right : parent.left, holder);
    case "ConditionalExpression":
      return parent.test === node || isUsedAsValue(file, parent, holder, depth);
    case "LogicalExpression":
      return parent.left === node || isUsedAsValue(file, parent, holder, depth);
    case "ForStatement":
      return parent.test === node;
    case "VariableDeclarator":
      return parent.id.type !== "Identifier";
    case "AssignmentExpression":
      return parent.operator !== "=" || parent.left.type.endsWith("Pattern");
    case "AwaitExpression":
      return holder === "handle";
    case "Property":
    case "ArrayExpression":
      return parent.type === "Property" && parent.key === node && parent.computed
        ? true
        : isInReceived(file, node, holder);
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== node && needsArgument(file, parent as CallNode, node, holder, depth);
    default:
      return /^(?:SpreadElement|JSXSpreadAttribute|SwitchCase|(?:If|While|DoWhile|Switch|ForIn|ForOf)Statement)$/.test(
        parent?.type ?? "",
      );
  }
}

/** As in `user === other` with two handles, or `user instanceof Function`. */
function asksWhatItIs(file: LintedFile, operator: string, other: Node, holder: Holder): boolean {
  if (operator === "instanceof") return namesTypeOf(file, other, holder);
  return /^[=!]==?$/.test(operator) && isHolder(file, other, holder);
}

function namesTypeOf(file: LintedFile, node: Node, holder: Holder): boolean {
  return (holder === "handle" ? /\bFunction\b/ : /\bPromise\b/).test(file.sourceCode.getText(node));
}

function isHolder(file: LintedFile, node: Node | undefined, holder: Holder): boolean {
  const handle = holder === "promise" && node?.type === "CallExpression" ? node.callee : node;
  return file.meaningOf(handle)?.name === "Handle";
}

/** Whether `node` is inside the object or list that is passed to `expect`, where nothing reads it. */
function isInReceived(file: LintedFile, node: Node, holder: Holder): boolean {
  const parent = parentOf(withCasts(node));
  if (!parent) return false;
  if (/^(?:Property|ObjectExpression|ArrayExpression)$/.test(parent.type)) return isInReceived(file, parent, holder);
  const assertion = assertionAt(file, parent);
  if (!assertion || isAboutHolder(file, assertion, holder)) return false;
  if (assertion.matcher === "toContain" && isHolder(file, assertion.args[0], holder)) return false;
  return neverCallsReceived(assertion.matcher);
}

function needsArgument(file: LintedFile, call: CallNode, argument: Node, holder: Holder, depth: number): boolean {
  const assertion = assertionAt(file, call);
  if (assertion) return call.arguments[0] === argument && needsReceived(file, assertion, holder, depth);
  const index = call.arguments.findIndex((each) => each === argument);
  const isGlobal = !file.variableOf(rootOf(call.callee));
  if (isGlobal && index === 0 && BUILT_INS_OF_VALUES.test(file.sourceCode.getText(call.callee))) return true;
  return needsParameter(file, file.functionOf(call.callee), index, holder, depth);
}

/** As in `expect(user).toBeInstanceOf(Function)`, or `expect(user).toBe(other)` with two handles. */
function isAboutHolder(file: LintedFile, { matcher, args }: Assertion, holder: Holder): boolean {
  return (
    args.some((each) => namesTypeOf(file, each, holder)) || (matcher === "toBe" && isHolder(file, args[0], holder))
  );
}

function needsReceived(file: LintedFile, assertion: Assertion, holder: Holder, depth: number): boolean {
  const { matcher, args, awaits } = assertion;
  if (awaits || isAboutHolder(file, assertion, holder)) return false;
  if (matcher === "to") return matcherNeedsValue(file, args[0], holder, depth);
  const definition = definitionOfMethod(file, matcher);
  return definition ? hookNeedsValue(file, definition, holder, depth) : neverCallsReceived(matcher);
}

/** For the argument of `.to`. A compound needs the value if all its parts do. */
function matcherNeedsValue(file: LintedFile, matcher: Node | undefined, holder: Holder, depth: number): boolean {
  const call = file.meaningOf(matcher)?.source;
  const maker = call && file.calls.get(call);
  if (!maker || depth >= MAX_DEPTH) return false;
  const { callee, arguments: args } = maker.node;
  const needs = (part: Node | undefined): boolean => matcherNeedsValue(file, part, holder, depth + 1);
  if (maker.name === "not") return needs(args[0]);
  if (maker.name === "Maker") return hookNeedsValue(file, maker.source as CallNode, holder, depth);
  const [owner, name = ""] = maker.name.split(".");
  if (owner !== "Matcher") return judgesValue(name);
  const isCompound = name === "and" || name === "or";
  return callee.type === "MemberExpression" && needs(callee.object) && (!isCompound || needs(args[0]));
}

function hookNeedsValue(file: LintedFile, definition: CallNode, holder: Holder, depth: number): boolean {
  const hook = hookOf(file, definition, "match") ?? hookOf(file, definition, "assert");
  return needsParameter(file, hook, 0, holder, depth);
}

/** Whether a function of this file uses a parameter only as a value. */
function needsParameter(
  file: LintedFile,
  fn: FunctionNode | undefined,
  index: number,
  holder: Holder,
  depth: number,
): boolean {
  if (!fn || depth >= MAX_DEPTH) return false;
  if (/^(?:Object|Array)Pattern$/.test(fn.params[index]?.type ?? "")) return true;
  const reads = file.parameterOf(fn, index)?.references.filter((each) => each.isRead()) ?? [];
  const needsValue = ({ identifier }: (typeof reads)[number]): boolean =>
    isUsedAsValue(file, identifier as Node, holder, depth + 1);
  return reads.length > 0 && reads.every(needsValue);
}
