import type { CallSite } from "../base/errors/call-site";
import { misuse } from "../base/errors/misuse";
import { isPrimitive } from "../base/objects/type-checks";
import { MAX_LENGTH_IN_TITLE, oneLine, print } from "../base/text/print";
import { runDeclaringBody, currentOrigins, withOrigin, type Origin } from "../failures/origin";
import { childrenOf, currentScope, testsIn, type Scope } from "../jest/circus";
import { customBlockOf, type CustomBlock } from "./customize";
import { findGroup, type Group } from "./registry";

const DEEPEST_NESTING = 50;

/** A group with its arguments, as one line of a test file asked for it. */
export interface InclusionRequest {
  readonly group: Group;
  readonly args: readonly unknown[];
  readonly custom: CustomBlock | undefined;
  readonly site: CallSite;
}

/** One run of a group's body. */
export interface Inclusion extends Origin {
  readonly group: Group;
  readonly args: readonly unknown[];
  readonly scope: Scope;
  /** Whether it shares `scope` with its host, rather than having a `describe` to itself. */
  readonly isInPlace: boolean;
  /** How many children `scope` had when the body returned. Until then it is `undefined`. */
  childrenAfterBody?: number;
  /** Known once the inclusion is over. */
  addedTests: boolean;
}

export function toInclusionRequest(
  call: string,
  reference: unknown,
  given: readonly unknown[],
  site: CallSite,
): InclusionRequest {
  const group = findGroup(call, reference);
  const custom = customBlockOf(given.at(-1));
  for (const block of given.map(customBlockOf)) if (block) block.isUsed = true;
  const args = custom ? given.slice(0, -1) : given;
  if (!args.some(customBlockOf)) return { group, args, custom, site };
  throw misuse(`${call}(${print(group.name)}) got customize(...) before another argument. Pass one, and pass it last.`);
}

/** The name, the primitive arguments in brackets, and the customisation's label. */
export function titleOf({ group, args, custom }: InclusionRequest): string {
  const shown = args.filter(isPrimitive).map((arg) => print(arg, MAX_LENGTH_IN_TITLE));
  const parts = [group.name, shown.length > 0 && `(${shown.join(", ")})`, custom?.label];
  return oneLine(parts.filter(Boolean).join(" "));
}

/** Runs the group's body, then the customisation, then `more`, all in the current scope. */
export function include({ group, args, custom, site }: InclusionRequest, isInPlace: boolean, more?: () => void): void {
  requireBoundedNesting(group);
  const scope = currentScope();
  const childrenBefore = childrenOf(scope).length;
  const name = print(group.name);
  const explain = (): string => `Shared group ${name} included at ${String(site)}`;
  const inclusion: Inclusion = { group, args, scope, isInPlace, addedTests: false, site, explain };
  withOrigin(inclusion, () => {
    runDeclaringBody(`The body of the shared group ${name}`, group.body, ...args);
    inclusion.childrenAfterBody = childrenOf(scope).length;
    if (custom) runDeclaringBody(`The customize block of ${name}`, custom.block);
    more?.();
  });
  const added = childrenOf(scope).slice(childrenBefore);
  inclusion.addedTests = added.some((child) => testsIn(child).length > 0);
}

/** The inclusions whose bodies are running, innermost first. */
export function currentInclusions(): Inclusion[] {
  return currentOrigins().filter((origin): origin is Inclusion => "group" in origin);
}

function requireBoundedNesting(group: Group): void {
  const outer = currentInclusions();
  if (outer.length < DEEPEST_NESTING) return;
  const names = [...outer.map((inclusion) => inclusion.group.name).reverse(), group.name];
  const firstRepeat = names.findIndex((name, index) => names.indexOf(name) < index);
  const chain = firstRepeat < 0 ? names : [...names.slice(0, firstRepeat + 1), "…"];
  throw misuse(
    `Shared groups are nested more than ${DEEPEST_NESTING} levels deep: ${chain.join(" -> ")}\n` +
      "Give the recursion a condition that ends it.",
  );
}
