import type { NewPlugin } from "pretty-format";
import { misuse } from "../errors/misuse";
import { abandon, isThenable } from "../platform/eventually";
import { isCollection, isIterator, kindOf } from "../platform/kinds";
import { load } from "../platform/load";
import { print } from "../text/print";
import { OWNER, type GoldenOptions } from "./options";

/** A received value in the form that a golden file holds. */
export interface Content {
  readonly kind: "bytes" | "text" | "printed";
  readonly bytes: Buffer;
  readonly isExact: boolean;
}

const PRINTS_ITEMS = /^(Map|Set|Arguments|.*Array)$/;

/** Refuses values whose printed form says nothing of them, and so would always match. */
export function whyUnfit(received: unknown, { scrub }: GoldenOptions): string | undefined {
  if (isThenable(received)) return "received value must not be a promise; await it, or use .resolves";
  if (typeof received === "function") return "received value must not be a function; call it";
  if (/^(Blob|File|Response|(Async)?Generator|.* Iterator)$/.test(kindOf(received))) {
    return "received value does not print what it holds; read its text, bytes or items first";
  }
  return scrub && bytesOf(received) ? "received value must not be bytes when `scrub` is given; decode it" : undefined;
}

export function contentOf(received: unknown, { scrub, exact = false }: GoldenOptions): Content {
  const bytes = bytesOf(received);
  if (bytes) return { kind: "bytes", bytes, isExact: true };
  const isText = typeof received === "string";
  const text = scrubbed(isText ? received : `${printed(received)}\n`, scrub);
  if (/\p{Cs}/u.test(text)) {
    throw misuse(
      `${OWNER} got text with half of a surrogate pair, which UTF-8 cannot hold. Pass JSON.stringify(text).`,
    );
  }
  return { kind: isText ? "text" : "printed", bytes: load("node:buffer").Buffer.from(text), isExact: exact };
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

/** A copy, since the caller may go on to change its own. */
function bytesOf(value: unknown): Buffer | undefined {
  const { Buffer } = load("node:buffer");
  if (ArrayBuffer.isView(value)) return Buffer.from(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
  return /^(Shared)?ArrayBuffer$/.test(kindOf(value)) ? Buffer.from(new Uint8Array(value as ArrayBuffer)) : undefined;
}

/** Users commit what this prints, so its settings never change. */
function printed(value: unknown): string {
  const { format, plugins } = load("pretty-format");
  const { DOMCollection, DOMElement, Immutable, ReactElement, ReactTestComponent } = plugins;
  return format(value, {
    plugins: [ReactTestComponent, ReactElement, DOMElement, DOMCollection, Immutable, HIDDEN_ITEMS],
  });
}

/** A collection such as `Headers`, which pretty-format alone prints as `Headers {}` whatever it holds. */
const HIDDEN_ITEMS: NewPlugin = {
  test: (value: unknown) =>
    isCollection(value) && !isIterator(value) && Object.keys(value).length === 0 && !PRINTS_ITEMS.test(kindOf(value)),
  serialize: (value: Iterable<unknown>, config, indentation, depth, refs, printer) =>
    refs.includes(value)
      ? "[Circular]"
      : printer(Array.from(value), config, indentation, depth, [...refs, value]).replace(
          /^Array/,
          () => value.constructor?.name ?? "Object",
        ),
};

function scrubbed(text: string, scrub: GoldenOptions["scrub"] = []): string {
  if (typeof scrub !== "function") {
    // A copy has no position left over from an earlier use.
    return scrub.reduce((result, [pattern, replacement]) => result.replace(new RegExp(pattern), replacement), text);
  }
  const result: unknown = scrub(text);
  if (typeof result === "string") return result;
  if (isThenable(result)) abandon(result);
  throw misuse(
    `The \`scrub\` of ${OWNER} returned ${isThenable(result) ? "a promise" : print(result)}. Return the text.`,
  );
}
