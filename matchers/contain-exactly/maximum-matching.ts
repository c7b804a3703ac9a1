// An expected item that is a matcher may fit several values, so taking the first that fits can leave another item
// without a partner. This finds a pairing that leaves as few as possible.
/** Positions of values. Items that have the same candidates share one group object. */
export type Group = readonly number[];

export interface Candidates {
  /** Tried first. */
  readonly likely: Group;
  /** Between them, these hold every value that fits the item. */
  readonly possible: readonly Group[];
}

/** The positions of the items and values that are left without a partner. */
export interface Unpaired {
  items: number[];
  values: number[];
}

type Fits = (item: number, value: number) => boolean;

const NOBODY = -1;

/** Hands each value out once. A scan does not meet a taken value twice, which keeps repeats linear. */
class Supply {
  private readonly taken: Uint8Array;
  private readonly queues = new Map<Group, { values: number[]; start: number }>();

  constructor(
    size: number,
    private readonly fits: Fits,
  ) {
    this.taken = new Uint8Array(size);
  }

  /** Takes the values that fit `item`, one by one, until `isEnough` says so. */
  takeUntil(groups: readonly Group[], item: number, isEnough: (value: number) => boolean): boolean {
    return groups.some((group) => {
      let queue = this.queues.get(group);
      if (!queue) this.queues.set(group, (queue = { values: group.slice(), start: 0 }));
      const { values } = queue;
      for (let at = queue.start; at < values.length; at++) {
        const value = values[at] as number;
        const wasTaken = this.taken[value] === 1;
        if (!wasTaken && !this.fits(item, value)) continue;
        values[at] = values[queue.start++] as number;
        this.taken[value] = 1;
        if (!wasTaken && isEnough(value)) return true;
      }
      return false;
    });
  }
}

/** A maximum bipartite matching: greedy first, then improved along augmenting paths. */
export class Matching {
  private readonly partnerOfItem: Int32Array;
  private readonly partnerOfValue: Int32Array;
  private readonly free: Supply;
  /** No value becomes free again, so an item that found none need not look twice. */
  private readonly foundNoneFree: Uint8Array;

  constructor(
    private readonly candidates: readonly Candidates[],
    valueCount: number,
    private readonly fits: Fits,
  ) {
    this.partnerOfItem = new Int32Array(candidates.length).fill(NOBODY);
    this.partnerOfValue = new Int32Array(valueCount).fill(NOBODY);
    this.free = new Supply(valueCount, fits);
    this.foundNoneFree = new Uint8Array(candidates.length);
  }

  /** Pairs as many items as possible with a value each, and returns the rest of both. */
  solve(): Unpaired {
    const { candidates, partnerOfValue } = this;
    let items = [...candidates.keys()]
      .filter((item) => !this.free.takeUntil([this.candidatesOf(item).likely], item, (value) => this.pair(item, value)))
      .filter((item) => !this.pairWithFree(item));
    // The searches of one round share what they have visited. A round that gains nothing proves the maximum.
    for (let before = Infinity; items.length < before && candidates.length - items.length < partnerOfValue.length;) {
      const unvisited = new Supply(partnerOfValue.length, this.fits);
      before = items.length;
      items = items.filter((item) => !this.augment(item, unvisited));
    }
    return { items, values: [...partnerOfValue.keys()].filter((value) => partnerOfValue[value] === NOBODY) };
  }

  private candidatesOf(item: number): Candidates {
    return this.candidates[item] as Candidates;
  }

  private pair(item: number, value: number): true {
    this.partnerOfItem[item] = value;
    this.partnerOfValue[value] = item;
    return true;
  }

  private pairWithFree(item: number): boolean {
    if (this.foundNoneFree[item]) return false;
    const found = this.free.takeUntil(this.candidatesOf(item).possible, item, (value) => this.pair(item, value));
    if (!found) this.foundNoneFree[item] = 1;
    return found;
  }

  /** Searches, breadth first, for a chain of items that can each give their value to the one before. */
  private augment(start: number, unvisited: Supply): boolean {
    const claimants = new Map([[start, NOBODY]]);
    for (const item of claimants.keys()) {
      const found = unvisited.takeUntil(this.candidatesOf(item).possible, item, (value) => {
        const holder = this.partnerOfValue[value] as number;
        if (holder === NOBODY) return false;
        claimants.set(holder, item);
        if (!this.pairWithFree(holder)) return false;
        this.handBack(value, item, claimants);
        return true;
      });
      if (found) return true;
    }
    return false;
  }

  private handBack(value: number, item: number, claimants: ReadonlyMap<number, number>): void {
    while (item !== NOBODY) {
      const released = this.partnerOfItem[item] as number;
      this.pair(item, value);
      [value, item] = [released, claimants.get(item) as number];
    }
  }
}
