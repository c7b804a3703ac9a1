import { ignoreRejection, isThenable } from "../base/async/eventually";
import { getOrCreate } from "../base/modules/state";
import { cycleError, cycleThrough, noteRead, runFactory, unlessStuck } from "./cycles";
import { recipesFor, type Recipe } from "./definitions";
import { noOuterValue, perTestRead, readBeforeBuilt, readOutsideTest, readTooEarly, undefinedValue } from "./missing";
import { currentStore, describeStores, type Built, type Store } from "./stores";
import { scheduleTeardown } from "./teardown";

export function recipesOf(store: Store, name: string): Recipe[] {
  const recipes = getOrCreate(store.recipes, name, () => recipesFor(store.scope, name));
  if (recipes.length > 0) return recipes;
  throw store.attempt ? undefinedValue(store.scope, name) : perTestRead(store.reader, name);
}

/** The value of `name` in the running test or, in `beforeAll` and `afterAll`, in the innermost `describe` that has it. */
export function readValue(name: string): unknown {
  const store = currentStore(name);
  if (store) return resolved(store, recipesOf(store, name), 0);
  const home = describeStores.findLast(({ built }) => [...built.keys()].some((recipe) => recipe.name === name));
  const recipe = home && recipesOf(home, name).find((each) => each.home);
  if (recipe) return builtForDescribe(recipe);
  throw readOutsideTest(name);
}

/** The value of a recipe that no name leads to. */
export function readRecipe(recipe: Recipe): unknown {
  const store = currentStore(recipe.name);
  if (!store) throw readOutsideTest(recipe.name);
  return resolved(store, [recipe], 0);
}

/** Builds one of a name's recipes and awaits it. */
export async function buildEagerly(store: Store, recipes: Recipe[], depth = 0): Promise<void> {
  if (isBuiltElsewhere(store, recipes[depth] as Recipe)) return;
  for (let outer: Promise<void> | undefined; ;) {
    try {
      if (outer) await outer;
      return await build(store, recipes, depth).pending;
    } catch (error) {
      // An override asked for an outer value that was still a promise. Only a call shows that the
      // outer value is wanted, so the override runs again once it is there.
      outer = store.tooEarly.get(error);
      if (!outer) throw error;
    }
  }
}

function isBuiltElsewhere(store: Store, { home }: Recipe): boolean {
  return home !== undefined && home !== store.scope;
}

function resolved(store: Store, recipes: Recipe[], depth: number): unknown {
  const recipe = recipes[depth] as Recipe;
  if (isBuiltElsewhere(store, recipe)) return builtForDescribe(recipe);
  if (!recipe.home && !store.attempt) throw perTestRead(store.reader, recipe.name);
  if (store.attempt?.isHeld && recipes.some(isEager)) throw readTooEarly(recipe, "aroundEach");
  const reader = noteRead(store, recipe);
  const { value, pending } = build(store, recipes, depth);
  const cycle = reader && isThenable(value) ? cycleThrough(store, reader, recipe) : undefined;
  if (!pending) return cycle ? unlessStuck(store, value as PromiseLike<unknown>, cycle) : value;
  if (cycle) throw cycleError(cycle);
  const error = recipe.home ? readBeforeBuilt(recipe) : readTooEarly(recipe, "hook");
  if (depth > 0) store.tooEarly.set(error, pending);
  throw error;
}

function builtForDescribe(recipe: Recipe): unknown {
  const built = describeStores.find(({ scope }) => scope === recipe.home)?.built.get(recipe);
  if (!built || built.pending) throw readBeforeBuilt(recipe);
  return built.value;
}

const isEager = ({ kind }: Recipe): boolean => kind === "eager";

function build(store: Store, recipes: Recipe[], depth: number): Built {
  const recipe = recipes[depth] as Recipe;
  return getOrCreate(store.built, recipe, () => {
    const value = runFactory(store, recipe, () => outerValue(store, recipes, depth));
    if (recipe.teardown && store.lifetime) scheduleTeardown(store.lifetime, recipe, value);
    const built: Built = { value };
    if (isThenable(value) && (recipe.home || recipes.some(isEager))) {
      built.pending = Promise.resolve(value).then(
        (result) => void Object.assign(built, { value: result, pending: undefined }),
        (error: unknown) => {
          if (store.tooEarly.has(error)) store.built.delete(recipe);
          throw error;
        },
      );
      ignoreRejection(built.pending);
    }
    return built;
  });
}

function outerValue(store: Store, recipes: Recipe[], depth: number): unknown {
  if (depth + 1 < recipes.length) return resolved(store, recipes, depth + 1);
  const { name, asSubject } = recipes[depth] as Recipe;
  const subjects = asSubject ? recipesOf(store, "subject") : [];
  const outerSubject = asSubject ? subjects.indexOf(asSubject) + 1 : 0;
  if (outerSubject > 0 && outerSubject < subjects.length) return resolved(store, subjects, outerSubject);
  throw noOuterValue(name);
}
