/** How many items two lists or texts have in common at their start. */
export function commonStart<Item>(
  one: ArrayLike<Item>,
  other: ArrayLike<Item>,
  isSame: (one: unknown, other: unknown) => boolean = Object.is,
): number {
  let length = 0;
  while (length < one.length && length < other.length && isSame(one[length], other[length])) length++;
  return length;
}
