// A column is a lazy value, so a `given` of the same name in the rows' group hides it, and every row
// tests the same thing. That is right code if the factory builds on the cell, through `outer()` or through
// the row that the group was given. No run shows the latter, so the rule compares what the rows built.
import type { CallSite } from "../../base/errors/call-site";
import { getOrCreate, sharedState } from "../../base/modules/state";
import { isList, isPrimitive, isRecord } from "../../base/objects/type-checks";
import { print } from "../../base/text/print";
import { warnAfterRun, type Warning } from "../../failures/warnings";
import { enclosingScopes, type Scope } from "../../jest/circus";
import { columnsOf, type Columns, type Definition } from "../definitions";

/** The definitions that hide one column of one table, and the fingerprints of its cells and of what replaced them. */
interface Redefinition {
  readonly definitions: Definition[];
  readonly cells: Set<string | undefined>;
  readonly values: Set<string | undefined>;
}

const MAX_DEPTH = 4;
const MAX_ENTRIES = 50;

const byTable = sharedState("redefined columns", () => new Map<CallSite, Map<string, Redefinition>>());

export function watchColumn(definition: Definition): void {
  const { name } = definition;
  const columns = rowAround(definition);
  if (!columns?.has(name)) return;
  const byName = getOrCreate(byTable, columns.site, () => new Map<string, Redefinition>());
  const { definitions, cells, values } = getOrCreate(byName, name, () => {
    const redefinition: Redefinition = { definitions: [], cells: new Set(), values: new Set() };
    warnAfterRun((allPassed) => judge(redefinition, allPassed));
    return redefinition;
  });
  definitions.push(definition);
  (definition.onBuilt ??= []).push((value) => {
    if (definition.hasCalledOuter || values.size > 1) return;
    cells.add(fingerprint(columns.cell(name)));
    values.add(fingerprint(value));
  });
}

/** The row whose `describe` holds the definition, directly or through groups. A `describe` of the user's own may override a column. */
function rowAround({ scope, inclusions }: Definition): Columns | undefined {
  if (inclusions.length === 0) return columnsOf(scope);
  const isGroups = (each: Scope): boolean => inclusions.some((one) => one.scope === each && !one.isInPlace);
  return columnsOf(enclosingScopes(scope).find((each) => columnsOf(each) ?? !isGroups(each)) ?? scope);
}

function judge({ definitions, cells, values }: Redefinition, allPassed: (scope: Scope) => boolean): Warning[] {
  const [{ name, site, scope, author }] = definitions as [Definition];
  if (values.size !== 1 || definitions.some((each) => each.hasCalledOuter || !allPassed(each.scope))) return [];
  const gaveSameForOtherCells = cells.size > 1 && !values.has(undefined);
  const takesNoRow = author?.group.body.length === 0;
  if (!gaveSameForOtherCells && !takesNoRow) return [];
  const problem = `This definition hides the table's column ${print(name)}, so every row tests the same value.`;
  const cure = "Call outer() to build on the cell, use given.default to give way to it, or rename one of the two.";
  return [{ at: site, scope, problem, cure }];
}

/** Text that is equal only for equal plain data. Anything else has none, and no getter is run to find that out. */
function fingerprint(value: unknown, depth = 0): string | undefined {
  if (isPrimitive(value)) return print(value, Infinity);
  const isPlain = isList(value) || (isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value));
  if (!isPlain || depth === MAX_DEPTH || Object.keys(value).length > MAX_ENTRIES) return undefined;
  const parts: string[] = [];
  for (const [key, field] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    const part = "value" in field ? fingerprint(field.value, depth + 1) : undefined;
    if (part === undefined) return undefined;
    parts.push(`${key}: ${part}`);
  }
  return `{ ${parts.join(", ")} }`;
}
