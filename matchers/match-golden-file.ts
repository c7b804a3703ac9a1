import { defineMatcher, goldenFile, type GoldenArguments } from "../src/engine";

/**
 * Compares a value with a file that you have approved. Unlike a snapshot, the file is plain, has a name of your
 * choice, and is never accepted unseen. `jest -u` approves it.
 *
 * @remarks
 * A relative path starts at the test file. Text is compared as text, and typed arrays and `ArrayBuffer`s as
 * bytes. A byte-order mark and CRLF are ignored unless `exact` is set.
 *
 * **Review.** Writes are atomic, and keep the file's permissions. Add `*.received.*` to `.gitignore`.
 *
 * | Run | A missing or different file | A matching file |
 * | --- | --- | --- |
 * | `jest` | Fails, and leaves `<name>.received.<ext>` | Passes, and removes the received file |
 * | `jest -u` | Is written, and passes | The same |
 * | `jest --ci` | Fails, and writes nothing | Passes, and removes nothing |
 *
 * Jest turns `--ci` on by itself on most CI services. Nothing is approved in a `test.failing`, or beside an `.or`.
 *
 * **Any other value** is printed as pretty-format 30 prints it, with a line break at the end.
 *
 * - Your snapshot serializers get the value and each of its parts, as in `toMatchSnapshot`. They do not get a
 *   whole value that is text or bytes.
 * - What pretty-format overlooks is added, such as the items of `Headers`, the fields of a `Map` and the markup
 *   of a document. `contentsOf` lists what is seen.
 * - A value with `toJSON` prints as the result of that.
 * - Getters are printed only for an instance that has no own fields.
 * - An error prints its name and message. One with a `Symbol.toStringTag` prints its fields too.
 * - Some of Node's own objects print internal fields, which differ between Node's versions. Among them are
 *   `Request`, `AbortController`, `AbortSignal`, `Event`, `TextDecoder`, `fs.Stats` and `fs.Dirent`. Store the parts that matter instead.
 * - At most 1,000,000 values are printed inside objects that have been printed before. A file that has more
 *   bytes than that raises the limit to its size.
 *
 * **Files from earlier versions** still pass.
 *
 * - One that was stored without your serializers passes in silence, and `-u` leaves it.
 * - One that leaves out something that is seen now, such as a document's markup or a key's digest, is reported as
 *   incomplete on each run. So is one in which pretty-format 30.0 printed a React 19 element as an object.
 *   `jest -u` upgrades them.
 * - One that is still reported after that holds something that shows nothing. Change the test as the report says.
 * - Do not ignore a later report. If a value gains a part that version 0.1 overlooked, such as the first field of
 *   a `Map`, its file looks like one from 0.1 and passes too.
 *
 * **With no path**, the file is `__golden__/<test file's name>/<words>-<digest>[-<n>].<ext>`, beside the test
 * file. The test `sign › n < 0` in `a.test.js` gets `__golden__/a.test.js/sign-n-0-e0834243.txt`. This rule holds
 * in every release.
 *
 * - `words` are the runs of ASCII letters and digits in the titles, after accents are dropped (NFKD), in lower case
 *   and joined by `-`. The last words that fit in 50 characters stay, or the last 50 characters of one word. With
 *   no words, the name starts at the digest.
 * - `digest` is the first 8 hex digits of the SHA-256 of the titles as a JSON array, such as `["sign","n < 0"]`.
 * - `n` is 2, 3 and so on, for a test's later calls without a path.
 * - `ext` is `bin` for bytes, and otherwise `txt`.
 *
 * Renaming a test changes the name. When every test of a file has run and passed, the generated files that none of
 * them used are listed on standard error, with a command that removes them. They never fail the run. Not even
 * `-u` removes them, since another platform may need them.
 *
 * Give a path where the matcher is nested in an equality, since Jest may evaluate it more than once.
 *
 * @throws If the value is a promise or a function, is too large to print, or has a part that shows nothing, such as
 * a `Blob`. This holds under `-u` too, as do the errors below.
 * @throws If one path gets two different values in a test file.
 * @throws If it is negated in any way.
 * @throws If the path is that of a folder or has `.received` in its name, or if there is no path outside a test.
 * @throws If the test has timed out, or the runner is not Jest's.
 * @example
 * ```ts
 * const receipt = `tea 2.50\nprinted ${new Date().toISOString()}\n`;
 *
 * expect(receipt).toMatchGoldenFile("golden/receipt.txt", { scrub: [[/\d{4}-\S+/g, "<date>"]] });
 * ```
 *
 * The file `golden/receipt.txt`:
 *
 * ```text
 * tea 2.50
 * printed <date>
 * ```
 */
export const toMatchGoldenFile = defineMatcher.default("toMatchGoldenFile", (...args: GoldenArguments) => {
  const file = goldenFile(args);
  let complaint: (() => string) | undefined;
  return {
    validate: (received): string | undefined => file.whyNotStorable(received),
    match(received: unknown, { mayApprove }): boolean {
      complaint = file.compare(received, mayApprove);
      return complaint === undefined;
    },
    cannotBeNegated: (): string => "any change at all, or a missing file, would pass it. Remove the negation.",
    description: (): string => `match ${file.name}`,
    failureMessage: (): string => complaint?.() ?? "",
  };
});
