import { ignoreRejection, isThenable } from "../base/async/eventually";
import { misuse } from "../base/errors/misuse";
import { load } from "../base/modules/load";
import { isObject, typeTagOf } from "../base/objects/type-checks";
import { print } from "../base/text/print";
import { bytesOf } from "../contents/parts";
import { printWhole, type Printing } from "../contents/printing/print";
import { kindOf } from "../contents/kinds";
import { earlierPrintings } from "./earlier-formats";
import { NAME, type GoldenOptions } from "./options";

/** A received value in the form that a golden file holds. */
export interface Content {
  readonly kind: "bytes" | "text" | "printed";
  readonly bytes: Buffer;
  readonly isExact: boolean;
  /** A part of the value that `bytes` do not show. */
  readonly unseen?: Printing["unseen"];
  /** What an earlier release would have stored. */
  readonly earlier?: () => Iterable<Buffer>;
}

/** The printed form of these values says nothing of them, so it would match whatever they hold. */
export function whyNotStorable(received: unknown, { scrub }: GoldenOptions): string | undefined {
  if (isThenable(received)) return "received value must not be a promise; await it, or use .resolves";
  if (typeof received === "function") return "received value must not be a function; call it";
  if (/^(Blob|File|Response|(Async)?Generator|.* Iterator)$/.test(typeTagOf(received))) {
    return "received value does not print what it holds; read its text, bytes or items first";
  }
  return scrub && isBytes(received) ? "received value must not be bytes when `scrub` is given; decode it" : undefined;
}

export function contentOf(received: unknown, { scrub, exact = false }: GoldenOptions): Content {
  const { Buffer } = load("node:buffer");
  // A copy, since the caller may go on to change its own.
  if (isBytes(received)) return { kind: "bytes", bytes: Buffer.from(bytesOf(received)), isExact: true };
  if (typeof received === "string") return { kind: "text", bytes: encoded(scrubbed(received, scrub)), isExact: exact };
  const { text, unseen } = printWhole(received);
  const bytes = encoded(scrubbed(`${text}\n`, scrub));
  function* earlier(): Generator<Buffer> {
    for (const old of earlierPrintings(received)) yield old === text ? bytes : Buffer.from(scrubbed(`${old}\n`, scrub));
  }
  return { kind: "printed", bytes, isExact: exact, unseen, earlier };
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

function isBytes(value: unknown): value is object {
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
  if (isThenable(result)) ignoreRejection(result);
  throw misuse(
    `The \`scrub\` of ${NAME} returned ${isThenable(result) ? "a promise" : print(result)}. Return the text.`,
  );
}
