import type { CallSite } from "../../base/errors/call-site";
import type { RowSource } from "../row/row";
import { literalPosition, type Layout } from "./literal-lines";

/** Rows that are written in code. One that is no literal has the line of the call. */
export function codeSource(site: CallSite, layout?: Layout): RowSource {
  return {
    kind: "code",
    site,
    locate: (number) => (layout && literalPosition(site, number - 1, layout)) ?? site.userPosition,
  };
}

/** Rows as the `length` items of the list that is the call's argument number `argument`, from 0. */
export function inList(argument: number, length: number): Layout {
  return { kind: "list", argument, length };
}

/** Rows as the properties of an object, which JavaScript may list in another order than the written one. */
export function underKeys(names: readonly string[]): Layout {
  return { kind: "keys", names };
}

/** Rows in a tagged template, each of which starts with the cell at its place in `starts`. */
export function inTemplate(starts: readonly number[]): Layout {
  return { kind: "template", starts };
}
