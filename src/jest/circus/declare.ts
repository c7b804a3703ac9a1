import { getOrCreate, sharedState } from "../../base/modules/state";
import { jestGlobal } from "./globals";
import { childrenOf, currentScope, type Scope } from "./scopes";

export type Mode = "only" | "skip" | undefined;

export interface TestOptions {
  mode?: Mode;
  concurrent?: boolean;
  timeout?: number | undefined;
}

/** For each `describe`: the highest number given to each title, and how many of its children have been looked at. */
const titles = sharedState("titles", () => new WeakMap<Scope, { uses: Map<string, number>; counted: number }>());

/** Jest's `-t` ignores letter case, so titles that differ in nothing else are the same title. */
export function foldCase(title: string): string {
  return title.toUpperCase();
}

/** `title`, with ` #2`, ` #3` if the current `describe` already has it. */
function uniqueTitle(title: string): string {
  const scope = currentScope();
  const seen = getOrCreate(titles, scope, () => ({ uses: new Map<string, number>(), counted: 0 }));
  const children = childrenOf(scope);
  for (; seen.counted < children.length; seen.counted++) {
    const key = foldCase(children[seen.counted]?.name ?? "");
    if (!seen.uses.has(key)) seen.uses.set(key, 1);
  }
  let uses = seen.uses.get(foldCase(title));
  if (uses === undefined) return title;
  while (seen.uses.has(foldCase(`${title} #${++uses}`)));
  seen.uses.set(foldCase(title), uses);
  return `${title} #${uses}`;
}

/** Opens a `describe` with a unique title. */
export function addDescribe(title: string, body: () => void, mode?: Mode): void {
  const describe = jestGlobal("describe");
  (mode ? describe[mode] : describe)(uniqueTitle(title), body);
}

/** Declares a test with a unique title, and returns it with any copies that the environment made. */
export function addTest(title: string, body: () => unknown, options: TestOptions = {}): Scope[] {
  const children = childrenOf(currentScope());
  const before = children.length;
  const test = jestGlobal("test");
  const family = options.concurrent ? test.concurrent : test;
  const declare = options.mode ? family[options.mode] : family;
  declare(uniqueTitle(title), body, options.timeout);
  return children.slice(before);
}

/** Gives `make()`'s result an `.only` and a `.skip`, made the same way. */
export function withModes<Made extends object>(make: (mode: Mode) => Made): Made & { only: Made; skip: Made } {
  return Object.assign(make(undefined), { only: make("only"), skip: make("skip") });
}
