import crypto from "node:crypto";
import net from "node:net";
import { createHistogram } from "node:perf_hooks";
import tls from "node:tls";
import v8 from "node:v8";
import vm from "node:vm";
import { contentsOf } from "jest-behaves";
import { change } from "jest-behaves/matchers";
import { fileWith } from "../support/files";
import { messageFrom } from "../support/messages";

const kinds = (one: unknown, other: unknown) =>
  contentsOf(one)
    .differences(contentsOf(other))
    .map(({ kind }) => kind);

const ED25519_HEADER = Buffer.from("302e020100300506032b657004220420", "hex");
const privateKey = (n: number) =>
  crypto.createPrivateKey({ key: Buffer.concat([ED25519_HEADER, Buffer.alloc(32, n)]), format: "der", type: "pkcs8" });
const webKey = (n: number, isExtractable: boolean) =>
  crypto.webcrypto.subtle.importKey("raw", Buffer.alloc(16, n), "AES-GCM", isExtractable, ["encrypt"]);

function changed<Value>(value: Value, alter: (value: Value) => unknown) {
  alter(value);
  return value;
}

where<{ make: (n: number) => unknown }>({
  "a secret key": { make: (n) => crypto.createSecretKey(Buffer.of(n)) },
  "a private key": { make: privateKey },
  "a public key": { make: (n) => crypto.createPublicKey(privateKey(n)) },
  "an extractable CryptoKey": { make: (n) => webKey(n, true) },
  "a certificate": { make: (n) => new crypto.X509Certificate(String(tls.rootCertificates[n])) },
  "a socket address": { make: (port) => new net.SocketAddress({ port }) },
  "a histogram": { make: (n) => changed(createHistogram(), (histogram) => histogram.record(n)) },
}).it("is read through its public API", async ({ make }) => {
  const [one, same, other] = [await make(1), await make(1), await make(2)];
  expect([same, other].map((each) => contentsOf(one).equals(contentsOf(each)))).toEqual([true, false]);
  expect([kinds(one, same), kinds(one, other)[0]]).toEqual([[], "value"]);
});

where<{ make: () => unknown }>({
  "an ECDH": { make: () => crypto.createECDH("prime256v1") },
  "a Diffie-Hellman group": { make: () => crypto.getDiffieHellman("modp14") },
  "a CryptoKey that is not extractable": { make: () => webKey(1, false) },
  "a secure context": { make: () => tls.createSecureContext() },
  "a message port": { make: () => changed(new MessageChannel().port1, (port) => port.close()) },
  "a script": { make: () => new vm.Script("1") },
  "a serializer": { make: () => new v8.Serializer() },
}).it("is treated like a promise", async ({ make }) => {
  const [one, other] = [await make(), await make()];
  expect([one, other].map((each) => contentsOf([one]).equals(contentsOf([each])))).toEqual([true, false]);
  expect(kinds([one], [other])).toEqual(["unseen"]);
  expect(messageFrom(() => expect({ one }).toMatchGoldenFile(fileWith("g.txt")))).toMatch(
    /value\.one is an? \w+, whose state is kept in native code\. Use what its methods give instead\./,
  );
});

it("sees a change in a block list, through its getter", () => {
  const list = new net.BlockList();
  expect(() => list.addAddress("192.0.2.1")).to(change(() => list));
});

it("keeps a key's secret out of a failure", () => {
  let key = crypto.createSecretKey(Buffer.from("sesame"));
  const message = messageFrom(() =>
    expect(() => (key = crypto.createSecretKey(Buffer.of(1)))).not.to(change(() => key)),
  );
  expect(message).toContain('{"sha256": "');
  expect(message).not.toMatch(/sesame|736573616d65|115, 101/);
});

it("sees the fields of a user's instance that holds such an object", () => {
  class Server {
    port = 1;
    context = tls.createSecureContext();
  }
  expect(contentsOf(new Server()).differences(contentsOf(new Server()))).toMatchObject([{ path: ".context" }]);
});

it("loads none of the lazy properties of Node's own global object and process", () => {
  const value = { process, outer: vm.runInThisContext("globalThis") as object };
  expect(contentsOf(value).value).toHaveProperty("process.pid", process.pid);
});
