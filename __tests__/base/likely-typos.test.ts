import { isLikelyTypo } from "../../src/base/text/suggest";

it.each([
  ["role", "Role"],
  ["id", "ID"],
  ["pageSize", "page_size"],
  ["error", "eror"],
  ["name", "nmae"],
  ["colour", "color"],
  ["user1", "usr1"],
])("takes %s and %s for a slip", (one, other) => {
  expect([isLikelyTypo(one, other), isLikelyTypo(other, one)]).toEqual([true, true]);
});

it.each([
  ["role", "role"],
  ["a", "A"],
  ["id", "_id"],
  ["min", "mix"],
  ["arg1", "arg2"],
  ["user", "user2"],
  ["userA", "userB"],
  ["point_x", "point_y"],
  ["xScale", "yScale"],
  ["input", "output"],
])("takes %s and %s for two names", (one, other) => {
  expect([isLikelyTypo(one, other), isLikelyTypo(other, one)]).toEqual([false, false]);
});
