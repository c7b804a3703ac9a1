import { misuse } from "../errors/misuse";
import { abandon, isThenable } from "../platform/eventually";
import { remember, sharedState } from "../platform/state";
import { currentAttempt, type Attempt } from "../runner/attempts";
import { print } from "../text/print";
import { recipesFor, type Recipe } from "./definitions";
import { readOutsideTest, undefinedValue } from "./missing";
import { scheduleTeardown } from "./teardown";

interface Built {
  value: unknown;
  /** Set while the promise of an eager value is unresolved, and for good if it rejects. */
  pending?: Promise<void> | undefined;
}

/** The lazy values of one attempt. */
interface Store {
  readonly attempt: Attempt;
  readonly recipes: Map<string, Recipe[]>;
  readonly built: Map<Recipe, Built>;
  readonly building: Recipe[];
  /** The errors thrown by an `outer()` that came too early, with what it should wait for. */
  readonly tooEarly: Map<unknown, Promise<void>>;
}

const stores = sharedState("values", () => new WeakMap<Attempt, Store>());

function storeFor(name: string): Store {
  const attempt = currentAttempt();
  if (!attempt) throw readOutsideTest(name);
  return remember(stores, attempt, (): Store => {
    return { attempt, recipes: new Map(), built: new Map(), building: [], tooEarly: new Map() };
  });
}

function recipesOf(store: Store, name: string): Recipe[] {
  const recipes = remember(store.recipes, name, () => recipesFor(store.attempt.test, name));
  if (recipes.length === 0) throw undefinedValue(store.attempt.test, name);
  return recipes;
}

/** The value of `name` in the running test. */
export function readValue(name: string): unknown {
  const store = storeFor(name);
  return resolved(store, recipesOf(store, name), 0);
}

/** The value of a recipe that no name leads to. */
export function readRecipe(recipe: Recipe): unknown {
  return resolved(storeFor(recipe.name), [recipe], 0);
}

/** Builds `name` and awaits it. */
export async function buildEagerly(name: string): Promise<void> {
  const store = storeFor(name);
  const recipes = recipesOf(store, name);
  for (let outer: Promise<void> | undefined; ;) {
    try {
      await outer;
      return await build(store, recipes, 0).pending;
    } catch (error) {
      // An override asked for an outer value that was still a promise. Only a call shows that the
      // outer value is wanted, so the override runs again once it is there.
      outer = store.tooEarly.get(error);
      if (!outer) throw error;
    }
  }
}

function resolved(store: Store, recipes: Recipe[], depth: number): unknown {
  const { value, pending } = build(store, recipes, depth);
  if (!pending) return value;
  const error = misuse(
    `The eager value ${print(recipes[0]?.name)} was read before it had resolved. It is awaited in a beforeEach ` +
      "at the place of its given.eager, so move that above the hook or value that reads it.",
  );
  if (depth > 0) store.tooEarly.set(error, pending);
  throw error;
}

function build(store: Store, recipes: Recipe[], depth: number): Built {
  const recipe = recipes[depth] as Recipe;
  return remember(store.built, recipe, () => {
    const value = runFactory(store, recipe, () => {
      if (depth + 1 < recipes.length) return resolved(store, recipes, depth + 1);
      throw misuse(
        `The lazy value ${print(recipe.name)} called outer(), but it replaces no other definition. ` +
          "Define the value earlier or in an enclosing describe, or do without outer().",
      );
    });
    if (recipe.teardown) scheduleTeardown(store.attempt, value, recipe.teardown);
    const built: Built = { value };
    if (isThenable(value) && recipes.some(({ kind }) => kind === "eager")) {
      built.pending = Promise.resolve(value).then(
        (result) => void Object.assign(built, { value: result, pending: undefined }),
        (error: unknown) => {
          if (store.tooEarly.has(error)) store.built.delete(recipe);
          throw error;
        },
      );
      abandon(built.pending);
    }
    return built;
  });
}

function runFactory({ building }: Store, recipe: Recipe, outer: () => unknown): unknown {
  if (building.includes(recipe)) {
    const cycle = [...building.slice(building.indexOf(recipe)), recipe].map(({ name }) => name);
    const advice = new Set(cycle).size === 1 ? "Call outer() for the value that it replaces." : "Break the cycle.";
    throw misuse(`The lazy value ${print(recipe.name)} depends on itself: ${cycle.join(" -> ")}. ${advice}`);
  }
  building.push(recipe);
  try {
    return recipe.factory(outer);
  } finally {
    building.pop();
  }
}
