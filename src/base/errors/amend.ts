import { isObject } from "../objects/type-checks";
import { print } from "../text/print";
import type { CallSite } from "./call-site";
import { forwardingErrorFor } from "./forwarding-error";
import { errorWithFrames, isUserFrame, splitStack } from "./frames";

export interface Amendment {
  /** Text to add below the message. */
  note?: string;
  /** Rewrites the stack, which comes without the library's frames. */
  frames?: (frames: string[]) => string[];
}

export function isErrorLike(thrown: unknown): thrown is Error {
  return isObject(thrown) && (typeof thrown.stack === "string" || typeof thrown.message === "string");
}

export function messageOf(thrown: unknown): string {
  return isErrorLike(thrown) && typeof thrown.message === "string" ? thrown.message : `thrown: ${print(thrown)}`;
}

/**
 * Gives a new error that looks like `thrown`, with a note or other frames. The original may be frozen,
 * or shared by many tests, so it is never changed. Jest prints both message and stack, so both get the note.
 */
export function amend(thrown: unknown, { note, frames: rewrite }: Amendment = {}): Error {
  const original: Error = isErrorLike(thrown) ? thrown : bareError(messageOf(thrown));
  const hasStack = typeof original.stack === "string" && original.stack !== "";
  const originalMessage = typeof original.message === "string" ? original.message : "";
  const { head, frames } = hasStack ? splitStack(original.stack ?? "", originalMessage) : splitStack(originalMessage);
  const message = hasStack ? originalMessage : head;
  const extend = (text: string): string => (note === undefined ? text : `${text.trimEnd()}\n\n${note}`);
  // Code that rewrites a message often leaves the stack with the old one.
  const top = head.includes(message) ? head : `${original.name}: ${message}`;
  const stack = [extend(top), ...(rewrite?.(frames) ?? frames)].join("\n");
  return forwardingErrorFor(original, { message: extend(message), stack });
}

/** Makes `site` the stack of an error whose own stack has no line of the user's. */
export function withFallbackSite(thrown: unknown, site: CallSite): Error {
  return amend(thrown, { frames: (frames) => (frames.some(isUserFrame) ? frames : site.frames) });
}

/** An error with no frames. */
export function bareError(message: string): Error {
  return errorWithFrames(message, []);
}
