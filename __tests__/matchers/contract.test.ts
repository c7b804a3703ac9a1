import { itBehavesLike, matchers } from "jest-behaves";
import { all, beCorrectlySorted, beWithin, change, containExactly, satisfy } from "jest-behaves/matchers";
import { aWellBehavedMatcher } from "./well-behaved";

describe("all", () => {
  itBehavesLike(aWellBehavedMatcher, {
    matcher: () => all(matchers.beGreaterThan(0)),
    description: "all be greater than 0",
    matching: () => [1, 2].values(),
    mismatching: () => [1, 0],
    refused: () => "12",
  });
});

describe("beCorrectlySorted", () => {
  itBehavesLike(aWellBehavedMatcher, {
    matcher: () => beCorrectlySorted(),
    description: "be correctly sorted",
    matching: () => [1, 2],
    mismatching: () => new Set([2, 1]),
    refused: () => [1, "2"],
  });
});

describe("beWithin", () => {
  itBehavesLike(aWellBehavedMatcher, {
    matcher: () => beWithin(1).of(5),
    description: "be within 1 of 5",
    matching: () => 6,
    mismatching: () => 7,
    refused: () => "5",
  });
});

describe("change", () => {
  let total = 0;
  beforeEach(() => (total = 0));

  itBehavesLike(aWellBehavedMatcher, {
    matcher: () => change(() => total).by(1),
    description: "change the value by 1",
    matching: () => () => total++,
    mismatching: () => ((total = 0), () => total--),
    refused: () => 1,
  });
});

describe("containExactly", () => {
  itBehavesLike(aWellBehavedMatcher, {
    matcher: () => containExactly([1, 2]),
    description: "contain exactly [1, 2]",
    matching: () => [2, 1].values(),
    mismatching: () => [1, 2, 2],
    refused: () => "12",
  });
});

describe("satisfy", () => {
  itBehavesLike(aWellBehavedMatcher, {
    matcher: () => satisfy((value) => value === 1, "be one"),
    description: "be one",
    matching: () => 1,
    mismatching: () => 2,
  });
});
