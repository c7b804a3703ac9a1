import { ignoreRejection, isThenable } from "../base/async/eventually";
import { messageOf } from "../base/errors/amend";
import { misuse } from "../base/errors/misuse";
import { load } from "../base/modules/load";
import { isObject, typeTagOf } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { bytesOf } from "../contents/parts";
import { MOST_REPEATS, printWhole, TOO_LARGE_TO_PRINT } from "../contents/printing/print";
import { kindOf } from "../contents/kinds";
import { earlierPrintings } from "./earlier-formats";
import { NAME, type GoldenOptions } from "./options";

/** A received value in the form that a golden file holds. */
export interface Content {
  readonly kind: "bytes" | "text" | "printed";
  readonly bytes: Buffer;
  readonly isExact: boolean;
  /** Why `bytes` may not be stored, such as a part of the value that they do not show. */
  readonly problem?: string | undefined;
  /** What earlier versions would have stored. */
  readonly earlier?: () => Iterable<{ bytes: Buffer; isComplete: boolean }>;
}

/** The printed form of these values says nothing of them, so it would match whatever they hold. */
export function whyNotStorable(received: unknown, { scrub }: GoldenOptions): string | undefined {
  ignoreRejection(received);
  if (isThenable(received)) return "received value must not be a promise; await it, or use .resolves";
  if (typeof received === "function") return "received value must not be a function; call it";
  if (/^(Blob|File|Response|(Async)?Generator|.* Iterator)$/.test(typeTagOf(received))) {
    return "received value does not print what it holds; read its text, bytes or items first";
  }
  return scrub && isBytes(received) ? "received value must not be bytes when `scrub` is given; decode it" : undefined;
}

/** @param storedSize The size of the golden file. A value that is already stored is never too large to print. */
export function contentOf(received: unknown, { scrub, exact = false }: GoldenOptions, storedSize: number): Content {
  const { Buffer } = load("node:buffer");
  // A copy, since the caller may go on to change its own.
  if (isBytes(received)) return { kind: "bytes", bytes: Buffer.from(bytesOf(received)), isExact: true };
  if (typeof received === "string") return { kind: "text", bytes: encoded(scrubbed(received, scrub)), isExact: exact };
  const mostRepeats = Math.max(MOST_REPEATS, storedSize);
  const { text, problem } = printed(received, mostRepeats);
  const bytes = encoded(text === undefined ? "" : scrubbed(`${text}\n`, scrub));
  function* earlier(): Generator<{ bytes: Buffer; isComplete: boolean }> {
    // Unless it is scrubbed, a text of more values than the file has bytes cannot match.
    for (const { text: old, isComplete } of earlierPrintings(received, scrub ? mostRepeats : storedSize)) {
      if (old === undefined) continue;
      yield { bytes: old === text ? bytes : Buffer.from(scrubbed(`${old}\n`, scrub)), isComplete };
    }
  }
  return { kind: "printed", bytes, isExact: exact, problem, earlier };
}

function printed(value: unknown, mostRepeats: number): { text?: string; problem?: string | undefined } {
  try {
    const { text, unseen } = printWhole(value, { mostRepeats });
    if (text === undefined) return { problem: TOO_LARGE_TO_PRINT };
    return { text, problem: unseen && `value${unseen.path} is ${unseen.reason}` };
  } catch (error) {
    // A serializer may throw for a value whose file was stored without it.
    return { problem: `printing it threw: ${messageOf(error)}` };
  }
}

/** The bytes of a golden file or of a value, less what does not count in a comparison with `content`. */
export function comparable(bytes: Buffer, { kind, isExact }: Content): Buffer {
  if (isExact) return bytes;
  const { Buffer } = load("node:buffer");
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe && bytes.length % 2 === 0;
  // Latin-1 has a character for each byte, so no two files read as the same text.
  const raw = (isUtf16 ? Buffer.from(bytes.toString("utf16le")) : bytes).toString("latin1");
  const plain = raw.replace(/^\xef\xbb\xbf/, "").replaceAll("\r\n", "\n");
  return Buffer.from(kind === "printed" ? plain.replace(/\n$/, "") : plain, "latin1");
}

export function isBytes(value: unknown): value is object {
  return isObject(value) && kindOf(value) === "bytes";
}

function encoded(text: string): Buffer {
  if (!/\p{Cs}/u.test(text)) return load("node:buffer").Buffer.from(text);
  throw misuse(`${NAME} got text with half of a surrogate pair, which UTF-8 cannot hold. Pass JSON.stringify(text).`);
}

function scrubbed(text: string, scrub: GoldenOptions["scrub"] = []): string {
  if (typeof scrub !== "function") {
    // A copy has no position left over from an earlier use.
    return scrub.reduce((result, [pattern, replacement]) => result.replace(new RegExp(pattern), replacement), text);
  }
  const result: unknown = scrub(text);
  if (typeof result === "string") return result;
  ignoreRejection(result);
  throw misuse(
    `The \`scrub\` of ${NAME} returned ${isThenable(result) ? "a promise" : print(result)}. Return the text.`,
  );
}
