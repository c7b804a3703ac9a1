import { misuse, requireAtMost, wrongArgument } from "../errors/misuse";
import { print } from "../text/print";
import { didYouMean } from "../text/suggest";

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
  return steps.reduce((holder, step, index) => {
    if (has(holder, step)) return (holder as Record<string, unknown>)[step];
    const place = index === 0 ? "the subject" : steps.slice(0, index).join(".");
    const advice = didYouMean(step, Object.keys(holder ?? {})) || " To claim that it is absent, use toHaveProperty.";
    throw misuse(`its(${print(path)}) found no ${print(step)} in ${place}, which is ${print(holder)}.${advice}`);
  }, whole);
}

function has(holder: unknown, key: string): boolean {
  return holder !== null && holder !== undefined && key in Object(holder);
}
