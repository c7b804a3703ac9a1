/** A partly built row: a value's index for each column so far, or `FREE`. */
type Draft = number[];

const FREE = -1;

/**
 * Rows of indexes in which every two columns show every pair of their values. Columns are added
 * one by one, longest first (the in-parameter-order method). The rows title tests, so any change to
 * the choices made here would break users' snapshots.
 */
export function coverPairs(sizes: readonly number[]): number[][] {
  const order = sizes.map((size, column) => ({ size, column })).sort((a, b) => b.size - a.size);
  const sorted = order.map(({ size }) => size);
  const [first = 1, second = 1] = sorted;
  const rows = Array.from({ length: first * second }, (_, row): Draft => [Math.floor(row / second), row % second]);
  for (let column = 2; column < sorted.length; column++) addColumn(rows, sorted.slice(0, column), sorted[column] ?? 1);
  const places = sizes.map((_, column) => order.findIndex((each) => each.column === column));
  return rows.map((row) => places.map((place) => Math.max(0, row[place] ?? 0)));
}

function addColumn(rows: Draft[], earlierSizes: number[], size: number): void {
  // For each earlier column: whether its value `v` has met the new column's value `n`, at `v * size + n`.
  const met = earlierSizes.map((earlier) => new Uint8Array(earlier * size));
  for (const row of rows) {
    const value = bestValue(row, met, size);
    met.forEach((pairs, column) => {
      if (row[column] !== FREE) pairs[(row[column] as number) * size + value] = 1;
    });
    row.push(value);
  }
  const withRoom = rows.filter((row) => row.includes(FREE));
  met.forEach((pairs, column) => {
    pairs.forEach((hasMet, pair) => {
      if (hasMet) return;
      const value = pair % size;
      let row = withRoom.find((each) => each[column] === FREE && each.at(-1) === value);
      if (!row) {
        row = [...earlierSizes.map(() => FREE), value];
        rows.push(row);
        withRoom.push(row);
      }
      row[column] = Math.floor(pair / size);
    });
  });
}

/** The value that makes the most new pairs. Starting at the row's sum spreads the ties evenly. */
function bestValue(row: Draft, met: Uint8Array[], size: number): number {
  const start = row.reduce((sum, value) => sum + Math.max(0, value), 0);
  let best = { value: 0, gain: -1 };
  for (let step = 0; step < size && best.gain < row.length; step++) {
    const value = (start + step) % size;
    const gain = row.filter((earlier, column) => earlier !== FREE && !met[column]?.[earlier * size + value]).length;
    if (gain > best.gain) best = { value, gain };
  }
  return best.value;
}
