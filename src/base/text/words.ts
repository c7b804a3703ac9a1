import { print } from "./print";

const WORD = /NaN|\p{Lu}{2,}(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{M}]+|\p{Lu}|\p{N}+/gu;

/** `withHTMLBody` becomes `with HTML body`. */
export function inWords(name: string): string {
  const words = name.match(WORD) ?? [name];
  return words.map((word) => (/^NaN$|\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(" ");
}

/** `toBeEven` becomes `beEven`; a name that does not start with the word "to" stays. */
export function withoutTo(name: string): string {
  return name.replace(/^to([A-Z])/, (_, initial: string) => initial.toLowerCase());
}

/** A call as a phrase: `pointTo("a")` becomes `point to "a"`. */
export function phrase(name: string, args: readonly unknown[], show: (value: unknown) => string = print): string {
  const words = inWords(name);
  return args.length === 0 ? words : `${words} ${args.map((arg) => show(arg)).join(", ")}`;
}

export function quoteAll(names: Iterable<string>): string {
  return Array.from(names, (name) => print(name)).join(", ");
}
