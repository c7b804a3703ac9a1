import { messageFrom } from "../support/messages";

/** A failure's message without its first line, the `expect(received)...` hint. */
export function reasonFrom(assertion: () => unknown): string {
  return messageFrom(assertion).replace(/^expect\(received\).*\n\n/, "");
}
