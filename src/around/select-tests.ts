// Finds the tests that a mark means. A conformance suite may have thousands of tests and of marks,
// so the tree is walked once for all the marks of a `describe`, and strings are looked up, not compared.
import { getOrCreate } from "../base/modules/state";
import { print } from "../base/text/print";
import { nearest } from "../base/text/suggest";
import { childrenOf, testsIn, type Scope } from "../jest/circus";

const SEPARATOR = " > ";

/** The tests below one `describe`, by their titles. */
export class TestIndex {
  /** The tests and `describe`s, under each run of whole titles that ends with theirs. */
  private readonly byTitles = new Map<string, Scope[]>();
  private readonly tests: Scope[];
  /** The path of each of `tests`. */
  private readonly paths: string[] = [];

  constructor(scope: Scope) {
    this.tests = testsIn(scope);
    const add = (parent: Scope, outerRuns: string[]): void => {
      for (const child of childrenOf(parent)) {
        const runs = [...outerRuns.map((run) => run + SEPARATOR + child.name), child.name];
        for (const run of runs) getOrCreate(this.byTitles, run, () => []).push(child);
        if (child === this.tests[this.paths.length]) this.paths.push(runs[0] as string);
        else add(child, runs);
      }
    };
    add(scope, []);
  }

  select(selector: string | RegExp): Scope[] {
    if (typeof selector === "string") return this.byTitles.get(selector)?.flatMap((each) => testsIn(each)) ?? [];
    const pattern = new RegExp(selector);
    const { paths, tests } = this;
    const chosen: Scope[] = [];
    for (let index = 0; index < paths.length; index++) {
      if (!pattern.test(paths[index] as string)) continue;
      chosen.push(tests[index] as Scope);
      // With the flag `g` or `y`, the next search would start where this match ended.
      pattern.lastIndex = 0;
    }
    return chosen;
  }

  /** What to tell the author of a selector that found nothing. */
  adviseOn(selector: string | RegExp): string {
    if (this.paths.length === 0)
      return "Its describe has no tests. Move it into the describe or the customize that has them.";
    const isText = typeof selector === "string";
    const wanted = isText ? selector : selector.source.replace(/\\.|[$^*+?()[\]{}|]/g, "");
    const titles = [...this.byTitles.keys()];
    const longer = isText ? titles.filter((run) => run.includes(wanted)) : [];
    const found = nearest(wanted, longer.length > 0 ? longer : titles, Infinity) ?? wanted;
    const rule = longer.length > 0 ? " A string must be whole titles; for a part of one, use a RegExp." : "";
    return `The nearest title is ${print(found)}.${rule} Correct the entry, or remove it if its test is gone.`;
  }
}
