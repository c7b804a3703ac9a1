import { given, scenarios, sharedContext, sharedExamples } from "jest-behaves";

function percentOff(order: { isMember: boolean; total: number; coupon: string | undefined }): number {
  const earned = (order.isMember ? 5 : 0) + (order.total >= 100 ? 10 : 0);
  return order.coupon === "SPRING" ? Math.max(earned, 12) : earned;
}

const isMember = given("isMember", () => false);
const total = given("total", () => 20);
const coupon = given<string | undefined>("coupon", () => undefined);

const guest = sharedContext("a guest", () => given(isMember, () => false));
const member = sharedContext("a member", () => given(isMember, () => true));
const spending = sharedContext("spending", (amount: number) => given(total, () => amount));
const withCoupon = sharedContext("with the coupon", (code: string) => given(coupon, () => code));

const discount = sharedExamples("a discount", (percent: number) => {
  it(`takes off ${percent}%`, () => {
    expect(percentOff({ isMember: isMember(), total: total(), coupon: coupon() })).toBe(percent);
  });
});

// prettier-ignore
scenarios([
  [guest,                                            [discount, 0]],
  [guest,  [spending, 99],                           [discount, 0]],
  [guest,  [spending, 100],                          [discount, 10]],
  [guest,  [spending, 100], [withCoupon, "SPRING"],  [discount, 12]],
  [guest,                   [withCoupon, "EXPIRED"], [discount, 0]],
  [member,                                           [discount, 5]],
  [member,                  [withCoupon, "SPRING"],  [discount, 12]],
  [member, [spending, 100],                          [discount, 15]],
  [member, [spending, 100], [withCoupon, "SPRING"],  [discount, 15]],
]);
