import { Readable } from "node:stream";
import vm from "node:vm";
import fc from "fast-check";

class Box {
  constructor(readonly part: unknown) {}
}
class Hidden {
  readonly #part: unknown;
  constructor(part: unknown) {
    this.#part = part;
  }
  protected reveal() {
    return this.#part;
  }
}
class ByGetter extends Hidden {
  get part() {
    return this.reveal();
  }
}
class ByCopy extends Hidden {
  get parts() {
    return [this.reveal()];
  }
}
class ByJson extends Hidden {
  toJSON() {
    return { part: this.reveal() };
  }
}
class ByItems extends Hidden {
  *[Symbol.iterator]() {
    yield this.reveal();
  }
}
class Cache extends Map {}
class Labelled extends Set {
  readonly #label: unknown;
  constructor(label: unknown) {
    super();
    this.#label = label;
  }
  get label() {
    return this.#label;
  }
}

const KEY = Symbol("key");
const foreign = (source: string) => vm.runInNewContext(source) as (part: unknown) => unknown;
const tagged = (value: object) => Object.defineProperty(value, Symbol.toStringTag, { value: "Custom" });
const withField = (make: () => object) => (part: unknown) => Object.assign(make(), { part });

function fakeDate(time: number) {
  jest.useFakeTimers();
  const date = new Date(time);
  jest.useRealTimers();
  return date;
}

/** Each makes a value that holds a small number. */
const LEAVES: Record<string, (n: number) => unknown> = {
  number: (n) => n,
  text: String,
  bigint: BigInt,
  boxed: Object,
  date: (n) => new Date(n),
  "foreign date": foreign("(n) => new Date(n)"),
  "tagged date": (n) => tagged(new Date(n)),
  "fake date": fakeDate,
  pattern: (n) => new RegExp(`${n}`),
  "tagged pattern": (n) => tagged(new RegExp(`${n}`)),
  url: (n) => new URL(`file:///${n}`),
  query: (n) => new URLSearchParams({ n: `${n}` }),
  error: (n) => new Error(`${n}`),
  "foreign error": foreign("(n) => new Error(n)"),
  "tagged error": (n) => tagged(new Error(`${n}`)),
  Buffer: (n) => Buffer.from([n]),
  floats: (n) => Float32Array.of(n),
  bigints: (n) => BigInt64Array.of(BigInt(n)),
  ArrayBuffer: (n) => Uint8Array.of(n).buffer,
  "foreign ArrayBuffer": foreign("(n) => Uint8Array.of(n).buffer"),
  SharedArrayBuffer: (n) => new Uint8Array(new SharedArrayBuffer(1)).fill(n).buffer,
  DataView: (n) => new DataView(Uint8Array.of(9, n).buffer, 1),
};

/** Each makes a value that holds another. */
const HOLDERS: Record<string, (part: unknown) => unknown> = {
  object: (part) => ({ part, other: 1 }),
  "foreign object": foreign("(part) => ({ part })"),
  "symbol key": (part) => ({ [KEY]: part }),
  cycle: (part) => ((node) => Object.assign(node, { node }))({ part }),
  list: (part) => [0, part],
  "map value": (part) => new Map([["key", part]]),
  "map key": (part) => new Map([[part, 0]]),
  set: (part) => new Set([{}, part]),
  "tagged set": (part) => Object.assign(tagged(new Set([part])), { other: 1 }),
  instance: (part) => new Box(part),
  getter: (part) => new ByGetter(part),
  "getter that copies": (part) => new ByCopy(part),
  toJSON: (part) => new ByJson(part),
  iterable: (part) => new ByItems(part),
  "iterable with a field": (part) => Object.assign(new ByItems(part), { other: 1 }),
  "field of a list": withField(() => [0]),
  "field of a Map subclass": withField(() => new Cache()),
  "getter of a Set subclass": (part) => new Labelled(part),
  "field of a set": withField(() => new Set()),
  "field of a date": withField(() => new Date(0)),
  "field of a pattern": withField(() => /a/),
  "field of a Buffer": withField(() => Buffer.alloc(1)),
};

/** Each makes a value that shows nothing of the number that it holds. */
const BLIND_LEAVES: Record<string, (n: number) => unknown> = {
  promise: (n) => Promise.resolve(n),
  Blob: (n) => new Blob([`${n}`]),
  stream: (n) => Readable.from([n]),
  iterator: (n) => [n].values(),
  "native state": (n) => new Intl.NumberFormat("en", { minimumIntegerDigits: n }),
  "private state": (n) => new Hidden(n),
};

export interface Shape {
  /** Outermost first. */
  holders: string[];
  leaf: string;
}

const shapesOf = (leaves: object): fc.Arbitrary<Shape> =>
  fc.record({
    holders: fc.array(fc.constantFrom(...Object.keys(HOLDERS)), { minLength: 1, maxLength: 4 }),
    leaf: fc.constantFrom(...Object.keys(leaves)),
  });

export const visibleShapes = shapesOf(LEAVES);
export const blindShapes = shapesOf(BLIND_LEAVES);

export function leafOf({ leaf }: Shape, n: number) {
  return (LEAVES[leaf] ?? BLIND_LEAVES[leaf])?.(n);
}

export function around({ holders }: Shape, leaf: unknown) {
  return holders.reduceRight((part, name) => HOLDERS[name]?.(part), leaf);
}

export const build = (shape: Shape, n: number) => around(shape, leafOf(shape, n));
