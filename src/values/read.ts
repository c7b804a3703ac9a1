// Reading a lazy value: find the store of the running test, look up the name's recipes, and build the first once.
import { ignoreRejection, isPromise, isThenable } from "../base/async/eventually";
import { getOrCreate } from "../base/modules/state";
import { cycleError, cycleThrough, noteRead, runFactory, rejectIfDeadlocked } from "./cycles";
import { recipesFor, type Recipe } from "./definitions";
import { noOuterValue, perTestRead, readBeforeBuilt, readOutsideTest, readTooEarly, undefinedValue } from "./errors";
import { currentStore, describeStores, type BuiltValue, type ValueStore } from "./stores";
import { scheduleTeardown } from "./teardown";
import { noteReader, warnIfCaught, withdrawError } from "./warnings";

function recipesOf(store: ValueStore, name: string): Recipe[] {
  const recipes = getOrCreate(store.recipes, name, () => {
    noteReader(name, store.scope);
    return recipesFor(store.scope, name);
  });
  if (recipes.length > 0) return recipes;
  throw store.attempt ? undefinedValue(store.scope, name) : perTestRead(store.reader, name);
}

/** The value of `name` in the running test or, in `beforeAll` and `afterAll`, in the innermost `describe` that has it. */
export function readValue(name: string): unknown {
  const store = currentStore(name);
  if (store) return valueAt(store, recipesOf(store, name), 0);
  const home = [...describeStores.values()].findLast(({ built }) =>
    [...built.keys()].some((recipe) => recipe.name === name),
  );
  const recipe = home && recipesOf(home, name).find((each) => each.home);
  if (recipe) return builtForDescribe(recipe);
  throw readOutsideTest(name);
}

/** The value of a recipe that has no name to look up, as `lazy` makes. */
export function readRecipe(recipe: Recipe): unknown {
  return valueAt(requireStore(recipe.name), [recipe], 0);
}

export function requireStore(name: string): ValueStore {
  const store = currentStore(name);
  if (store) return store;
  throw readOutsideTest(name);
}

/** Builds a value and awaits it. In the store of a `describe`, that is the `describe`'s own definition, whichever wins. */
export async function buildEagerly(store: ValueStore, name: string): Promise<void> {
  const recipes = recipesOf(store, name);
  const depth = store.attempt ? 0 : recipes.findIndex(({ home }) => home === store.scope);
  if (isBuiltElsewhere(store, recipes[depth] as Recipe)) return;
  for (let outer: Promise<void> | undefined; ;) {
    try {
      if (outer) await outer;
      return await build(store, recipes, depth).pending;
    } catch (error) {
      // An override called `outer()`, whose value was still a promise. We could not know beforehand
      // that it would, so we wait for that value now, and run the override again.
      outer = store.pendingOuters.get(error);
      if (!outer) throw error;
      withdrawError(error);
    }
  }
}

/** Whether it is a per-describe value, and `store` is not that of its `describe`. */
const isBuiltElsewhere = (store: ValueStore, { home }: Recipe): boolean => home !== undefined && home !== store.scope;

/** The value of `recipes[depth]`. Depth 0 is what the handle gives, and each `outer()` goes one deeper. */
function valueAt(store: ValueStore, recipes: Recipe[], depth: number): unknown {
  const recipe = recipes[depth] as Recipe;
  if (isBuiltElsewhere(store, recipe)) return builtForDescribe(recipe);
  if (!recipe.home && !store.attempt) throw perTestRead(store.reader, recipe.name);
  if (store.attempt?.isBeforeRun && recipes.some(isEager)) throw readTooEarly(recipe, "aroundEach");
  const reader = noteRead(store, recipe);
  const { value, pending } = build(store, recipes, depth);
  const cycle = reader && isPromise(value) ? cycleThrough(store, reader, recipe) : undefined;
  if (!pending) return cycle ? rejectIfDeadlocked(store, value as PromiseLike<unknown>, cycle) : value;
  if (cycle) throw warnIfCaught(cycleError(cycle));
  const error = recipe.home ? readBeforeBuilt(recipe) : readTooEarly(recipe, "hook");
  if (depth > 0) store.pendingOuters.set(error, pending);
  throw error;
}

function builtForDescribe(recipe: Recipe): unknown {
  const built = describeStores.get(recipe.home)?.built.get(recipe);
  if (!built || built.pending) throw readBeforeBuilt(recipe);
  return built.value;
}

const isEager = ({ kind }: Recipe): boolean => kind === "eager";

function build(store: ValueStore, recipes: Recipe[], depth: number): BuiltValue {
  const recipe = recipes[depth] as Recipe;
  return getOrCreate(store.built, recipe, () => {
    const made = runFactory(store, recipe, () => outerValue(store, recipes, depth));
    const isAwaited = isThenable(made) && (recipe.home !== undefined || recipes.some(isEager));
    // All that waits for the value shares this one call of its `then`.
    const value = isAwaited ? Promise.resolve(made) : made;
    recipe.wasBuilt = true;
    recipe.onBuilt?.forEach((listener) => listener(value));
    if (recipe.teardown && store.lifetime) scheduleTeardown(store.lifetime, recipe, value);
    const built: BuiltValue = { value };
    if (isAwaited) {
      built.pending = Promise.resolve(value).then(
        (result) => void Object.assign(built, { value: result, pending: undefined }),
        (error: unknown) => {
          if (store.pendingOuters.has(error)) store.built.delete(recipe);
          throw error;
        },
      );
      ignoreRejection(built.pending);
    }
    return built;
  });
}

function outerValue(store: ValueStore, recipes: Recipe[], depth: number): unknown {
  const recipe = recipes[depth] as Recipe;
  recipe.hasCalledOuter = true;
  if (depth + 1 < recipes.length) return valueAt(store, recipes, depth + 1);
  const { name, asSubject } = recipe;
  const subjects = asSubject ? recipesOf(store, "subject") : [];
  const outerSubject = asSubject ? subjects.indexOf(asSubject) + 1 : 0;
  if (outerSubject > 0 && outerSubject < subjects.length) return valueAt(store, subjects, outerSubject);
  throw noOuterValue(name);
}
