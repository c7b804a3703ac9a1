// An override that no test builds changes nothing, and the tests pass with the value that it was meant to replace.
// Many definitions are rightly unused, so these rules ask for more evidence: a misspelt name, or a group that wins.
import { getOrCreate, sharedState } from "../../base/modules/state";
import { print } from "../../base/text/print";
import { isLikelyTypo } from "../../base/text/suggest";
import { warnAfterRun, type Warning } from "../../failures/warnings";
import { enclosingScopes, testFile, testsIn, type Scope } from "../../jest/circus";
import { isDefinition, isSubjectAlias, recipesFor, type Definition, type Recipe } from "../definitions";

const state = sharedState("use of values", () => ({
  definitions: [] as Definition[],
  /** For each name, the tests that read it. */
  readers: new Map<string, Set<Scope>>(),
}));

export function noteReader(name: string, test: Scope): void {
  getOrCreate(state.readers, name, () => new Set()).add(test);
}

export function watchUse(definition: Definition): void {
  if (!isSubjectAlias(definition) && state.definitions.push(definition) === 1) warnAfterRun(findUnused);
}

function* findUnused(allPassed: (scope: Scope) => boolean): Iterable<Warning> {
  const lookAlikes = new Map<string, string[]>();
  const readNamesLike = (name: string): string[] =>
    getOrCreate(lookAlikes, name, () => [...state.readers.keys()].filter((other) => isLikelyTypo(name, other)));
  const hasGroupValue = new Set(state.definitions.flatMap((each) => (isGroupsOwn(each) ? each.name : [])));
  for (const definition of state.definitions) {
    const { name, scope, site, wasBuilt } = definition;
    const isRead = state.readers.has(name);
    const isSuspect = !wasBuilt && (isRead ? hasGroupValue.has(name) : readNamesLike(name).length > 0);
    if (!isSuspect || !allPassed(scope)) continue;
    const slip = isRead ? hiddenByGroup(definition) : misspelt(definition, readNamesLike(name));
    // What a setup file or a module of contexts defines may be there for other test files.
    if (slip && site.position?.file === testFile()) yield { ...slip, at: site, scope };
  }
}

/** The definition that each test in `scope` got for `name`, of those that read it. */
function winnersIn(scope: Scope, name: string): (Recipe | undefined)[] {
  const readers = testsIn(scope).filter((test) => state.readers.get(name)?.has(test));
  return readers.map((test) => recipesFor(test, name)[0]);
}

function misspelt(unread: Definition, readNames: string[]): Warning | undefined {
  const { name, scope } = unread;
  const meant = readNames.find((other) => winnersIn(scope, other).some((winner) => couldBeMeant(winner, unread)));
  if (meant === undefined) return undefined;
  return {
    problem: `No test read the lazy value ${print(name)}, but its tests read ${print(meant)}, which it does not override.`,
    cure: `If you meant ${print(meant)}, correct the name, or override that by its handle. If not, remove this value.`,
  };
}

/** Beside each other, `user` and `users` or `cart` and `card` are two values. Further in, one is an override gone wrong. */
function couldBeMeant(read: Recipe | undefined, { name, scope, author }: Definition): boolean {
  if (!read || !isDefinition(read) || read.kind === "default") return read !== undefined;
  if (read.scope !== scope) return enclosingScopes(scope).includes(read.scope);
  if (read.author !== author) return true;
  const [one, other] = [name, read.name].map((each) => [...each.toLowerCase().replace(/s$/, "")].sort().join(""));
  const isPlural = `${name}s` === read.name || `${read.name}s` === name;
  return !isPlural && (one === other || name.length !== read.name.length);
}

/** Whether shared examples define it by name. With a handle, their author has chosen to override the host's value. */
function isGroupsOwn(recipe: Recipe | undefined): recipe is Definition {
  if (!recipe || !isDefinition(recipe) || recipe.isByHandle || recipe.kind === "default") return false;
  return recipe.author?.addedTests === true && !recipe.author.group.isContext;
}

function hiddenByGroup({ name, scope, author }: Definition): Warning | undefined {
  const winners = author ? [] : winnersIn(scope, name);
  const isIncludedHere = (winner: Recipe | undefined): boolean =>
    isGroupsOwn(winner) &&
    enclosingScopes(winner.scope)
      .slice(0, winner.author?.isInPlace ? 1 : 2)
      .includes(scope);
  if (winners.length === 0 || !winners.every(isIncludedHere)) return undefined;
  const group = print((winners[0] as Definition).author?.group.name);
  return {
    problem: `No test got this ${print(name)}, because the shared group ${group} defines its own, which wins.`,
    cure: "To override it, move this into a customize block of the inclusion, or have the group use given.default.",
  };
}
