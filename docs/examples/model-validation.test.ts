import { defineMatcher, given, itIsExpected, subject, type MatchersOf } from "jest-behaves";

class User {
  constructor(readonly fields: { name: string; email: string }) {}

  /** The names of the fields that are not valid. */
  get errors(): string[] {
    const { name, email } = this.fields;
    const checks = { name: name.length >= 2 && name.length <= 30, email: /^\S+@\S+$/.test(email) };
    return Object.entries(checks).flatMap(([field, isValid]) => (isValid ? [] : field));
  }
}

export const beValid = defineMatcher("toBeValid", () => ({
  match: (user: User) => user.errors.length === 0,
  failureMessage: (user) => `Expected a valid user, but these fields are wrong: ${user.errors.join(", ")}`,
}));

export const validateLengthOf = defineMatcher("toValidateLengthOf", (field: keyof User["fields"]) => {
  // Each limit is a length that must be accepted, and the next one, which must not.
  const limits: [accepted: number, refused: number][] = [];
  return {
    chain: {
      atLeast: (length: number) => void limits.push([length, length - 1]),
      atMost: (length: number) => void limits.push([length, length + 1]),
    },
    validate: () => limits.length === 0 && "it needs .atLeast or .atMost",
    match({ fields }: User) {
      const accepts = (length: number) => !new User({ ...fields, [field]: "x".repeat(length) }).errors.includes(field);
      return limits.every(([accepted, refused]) => accepts(accepted) && !accepts(refused));
    },
  };
});

declare module "jest-behaves" {
  interface CustomMatchers extends MatchersOf<typeof import("./model-validation.test")> {}
}

describe("User", () => {
  // The least that is valid. Each case below changes one thing.
  const name = given("name", () => "Tracy");
  const email = given("email", () => "tracy@example.com");
  subject(() => new User({ name: name(), email: email() }));

  itIsExpected.toBeValid();
  itIsExpected.to(validateLengthOf("name").atLeast(2).atMost(30));

  describe("with a one-letter name", () => {
    given(name, (outer) => outer().slice(0, 1));
    itIsExpected.not.toBeValid();
    itIsExpected.toHaveProperty("errors", ["name"]);
  });

  describe("with an email that lacks its @", () => {
    given(email, (outer) => outer().replace("@", " at "));
    itIsExpected.toHaveProperty("errors", ["email"]);
  });
});
