import { clamp } from "../../base/numbers.js";

/** Something that takes `size` pixels along an axis, and would best be centred on `at`. */
export interface Dodger {
  at: number;
  size: number;
}

/** Items that touch, and so move as one. */
interface Block {
  count: number;
  size: number;
  /**
   * For each item, the start of the block that would centre that item on its `at`. This is the sum
   * of those, and their mean is the start that moves the items least.
   */
  idealStarts: number;
}

/**
 * Moves items, which are in order, as little as it takes to keep them apart and between `low` and
 * `high`. Gives each with its `centre`, in runs of those that touch.
 *
 * Two items of size 10, at 50 and 54, come back as one run, with their centres at 47 and 57.
 */
export function dodge<Item extends Dodger>(
  items: Item[],
  low: number,
  high: number,
): (Item & { centre: number })[][] {
  const startOf = ({ count, size, idealStarts }: Block): number =>
    clamp(idealStarts / count, low, high - size);
  const blocks: Block[] = [];
  for (const { at, size } of items) {
    let block = { count: 1, size, idealStarts: at - size / 2 };
    // While this block overlaps the one before, they merge, and the new block may overlap in turn.
    let last;
    while ((last = blocks.at(-1)) && startOf(last) + last.size > startOf(block)) {
      blocks.pop();
      block = {
        count: last.count + block.count,
        size: last.size + block.size,
        idealStarts: last.idealStarts + block.idealStarts - block.count * last.size,
      };
    }
    blocks.push(block);
  }

  let taken = 0;
  return blocks.map((block) => {
    let end = startOf(block);
    return items.slice(taken, (taken += block.count)).map((item) => {
      end += item.size;
      return { ...item, centre: end - item.size / 2 };
    });
  });
}
