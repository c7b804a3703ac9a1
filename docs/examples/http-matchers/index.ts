import { asExtension, defineMatcher } from "jest-behaves";

const ofResponse = {
  validate: (received: unknown) => !(received instanceof Response) && "received value must be a Response",
  describeReceived: (response: Response) => `the ${response.status} response`,
};

/** Passes if the response has the header, with a value that equals or matches `expected`. */
export const haveHeader = defineMatcher.value("haveHeader", (name: string, expected: unknown) => ({
  ...ofResponse,
  description: () => `have the expected ${name} header`,
  match: ({ headers }: Response, { check, mismatch }) =>
    headers.has(name) ? check(headers.get(name), expected, "value") : mismatch("it has no such header"),
}));

/** Passes if the response redirects to `location`. After `.permanently()`, only 301 and 308 count. */
export const redirectTo = defineMatcher.value("redirectTo", (location: string) => {
  let statuses = [301, 302, 303, 307, 308];
  return {
    ...ofResponse,
    chain: {
      permanently() {
        statuses = [301, 308];
      },
    },
    match: ({ status, headers }: Response, { check, mismatch }) =>
      statuses.includes(status)
        ? check(headers.get("location"), location, "location")
        : mismatch(`its status is not one of ${statuses.join(", ")}`),
  };
});

/** Passes if the body is JSON that equals `expected`, which may hold matchers. Await it. The body stays unread. */
export const haveJson = defineMatcher.value("haveJson", (expected: unknown) => ({
  ...ofResponse,
  async match(response: Response, { check, mismatch, print }) {
    const text = await response.clone().text();
    let body: unknown;
    try {
      body = JSON.parse(text);
    } catch {
      return mismatch(`its body is not JSON: ${print(text)}`);
    }
    return check(body, expected, "body");
  },
}));

export const httpMatchers = asExtension({ haveHeader, redirectTo, haveJson });
