import { misuse, requireAtMost, wrongArgument } from "../../base/errors/misuse";
import { print } from "../../base/text/print";
import { didYouMean } from "../../base/text/suggest";
import { isMatcher } from "../compose/rule";

/** The one argument of `its`. */
export function pathFrom(args: readonly unknown[]): string {
  const [path] = args;
  const example = 'Write its("lines.0.price").toBe(3).';
  requireAtMost("its", 1, args, example);
  if ((typeof path === "string" && path !== "") || Number.isInteger(path)) return String(path);
  throw wrongArgument("its", "a key or a dotted path", path, example);
}

/** The part of the subject that a key, or else a dotted path, leads to. */
export function partAt(whole: unknown, path: string): unknown {
  const steps = has(whole, path) ? [path] : path.split(".");
  return steps.reduce((parent, step, index) => {
    if (has(parent, step)) return (parent as Record<string, unknown>)[step];
    const place = index === 0 ? "the subject" : steps.slice(0, index).join(".");
    const advice = didYouMean(step, Object.keys(parent ?? {})) || " To claim that it is absent, use toHaveProperty.";
    throw misuse(`its(${print(path)}) found no ${print(step)} in ${place}, which is ${print(parent)}.${advice}`);
  }, whole);
}

function has(parent: unknown, key: string): boolean {
  return parent !== null && parent !== undefined && key in Object(parent);
}

const ON_ANY_VALUE = ["toBeTruthy", "toBeFalsy", "toBeNull", "toBeNaN", "toHaveLength"];
const EQUALITIES = ["toBe", "toEqual", "toStrictEqual"];

/** Other libraries' `its` calls a method. Here a claim about its result would be about the function, and could pass. */
export function throwIfUncalledMethod(
  path: string,
  part: unknown,
  matcher: string,
  [expected]: readonly unknown[],
): void {
  if (typeof part !== "function") return;
  const comparesWithData = EQUALITIES.includes(matcher) && typeof expected !== "function" && !isMatcher(expected);
  if (!comparesWithData && !ON_ANY_VALUE.includes(matcher)) return;
  throw misuse(
    `its(${print(path)}) is a function, and does not call it. For its result, write ` +
      `specify(lazy(() => subject().${path}())).${matcher}(...). For the function itself, use toBeInstanceOf(Function).`,
  );
}
