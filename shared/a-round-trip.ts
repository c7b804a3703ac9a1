import { contentsOf, sharedExamples, step, type SharedGroup } from "../src";
import { jestGlobals } from "./support/jest";
import { watchSamples } from "./support/samples";
import { ArgumentChecks } from "./support/arguments";

interface Codec {
  encode: (value: never) => unknown;
  decode: (encoded: never) => unknown;
}

type Arguments = [codec: Codec, samples: readonly unknown[]];

const checks = new ArgumentChecks("aRoundTrip", "{ encode, decode }, [sample, another]");

/**
 * The laws of an `encode` and a `decode` that undoes it. Pass `{ encode, decode }`, and at least one sample.
 * Either function may be async.
 *
 * @remarks
 * Values are compared by `toEqual`, and by all else that `contentsOf` sees, such as bytes and public getters. A
 * sample with a part that shows nothing, such as a `Blob`, fails unless an equality tester of yours compares that
 * part. An encoding may differ from call to call, as a cipher's does. Each law is one test:
 *
 * - It decodes each sample from its encoding.
 * - It keeps the class of each instance.
 * - It gives a value that makes the trip again.
 * - It decodes one encoding twice.
 * - It keeps earlier results intact through later calls.
 * - It leaves the samples as they were.
 *
 * No law will be added to this group, since it could fail code that passes today. A group of your own with
 * the same name takes the name, and this handle still means ours.
 *
 * @throws If `encode` or `decode` is no function, there is no sample, or a third argument is not `customize(...)`.
 * @example
 * ```ts
 * import { aRoundTrip } from "jest-behaves/shared";
 *
 * itBehavesLike(aRoundTrip, { encode: JSON.stringify, decode: JSON.parse }, [1, "a", { b: [null] }]);
 * ```
 */
export const aRoundTrip: SharedGroup<"a round trip", Arguments> = sharedExamples("a round trip", laws);

function laws(...[codec, samples, ...extra]: Arguments): void {
  for (const name of ["encode", "decode"] as const) {
    checks.requireFunction(`a function as ${name}`, (codec as Partial<Codec> | undefined)?.[name]);
  }
  checks.requireList("a list of at least 1 sample", samples, 1);
  checks.requireNoMore(extra);
  const { it, expect } = jestGlobals();
  const expectUntouched = watchSamples(samples);
  const encode = (value: unknown): unknown => codec.encode(value as never);
  const decode = (encoded: unknown): unknown => codec.decode(encoded as never);
  const trip = async (value: unknown): Promise<unknown> => decode(await encode(value));

  async function forEachSample(work: (sample: unknown, index: number) => unknown): Promise<void> {
    for (const [index, sample] of samples.entries()) await step(`samples[${index}]`, () => work(sample, index));
  }

  function law(title: string, check: (sample: unknown) => Promise<void>): void {
    it(title, () => forEachSample(check));
  }

  law("decodes each sample from its encoding", async (sample) => {
    expectCopy(await trip(sample), sample);
  });

  law("keeps the class of each instance", async (sample) => {
    expect(lostClasses(sample, await trip(sample))).toEqual([]);
  });

  law("gives a value that makes the trip again", async (sample) => {
    expectCopy(await trip(await trip(sample)), sample);
  });

  law("decodes one encoding twice", async (sample) => {
    const encoded = await encode(sample);
    await decode(encoded);
    expectCopy(await decode(encoded), sample);
  });

  it("keeps earlier results intact through later calls", async () => {
    const [encoded, decoded]: [unknown[], unknown[]] = [[], []];
    await forEachSample(async (sample) => encoded.push(await encode(sample)));
    await forEachSample(async (_, index) => decoded.push(await decode(encoded[index])));
    await forEachSample((sample, index) => {
      expectCopy(decoded[index], sample);
    });
  });

  it("leaves the samples as they were", async () => {
    await forEachSample(trip);
    expectUntouched();
  });
}

/** `toEqual` comes before our own words for a difference, since it shows a diff. */
function expectCopy(decoded: unknown, sample: unknown): void {
  const differences = contentsOf(sample).differences(contentsOf(decoded));
  const unseen = differences.find((each) => each.kind === "unseen");
  if (unseen) throw new Error(`aRoundTrip cannot compare the sample: sample${unseen.path} is ${unseen.reason}`);
  jestGlobals().expect(decoded).toEqual(sample);
  const lost = differences.find(({ kind }) => kind === "value");
  if (lost?.kind === "value") throw new Error(wentAndCame(lost.path, lost));
}

/** `toEqual` overlooks classes, and `toStrictEqual` fails for what Node's own modules make. */
function lostClasses(sample: unknown, decoded: unknown): string[] {
  return contentsOf(sample)
    .differences(contentsOf(decoded))
    .flatMap((each) => (each.kind === "class" ? wentAndCame(each.path.replace(/\[(\d+)\]/g, ".$1"), each) : []));
}

function wentAndCame(path: string, { expected, received }: { expected: string; received: string }): string {
  return `sample${path} went in as ${expected} and came back as ${received}`;
}
