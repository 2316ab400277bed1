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
  /** The sum of the starts that its items would each like it to have. */
  wishes: number;
}

/**
 * Moves items, which are in order, as little as it takes to keep them apart and between `low` and
 * `high`. Gives each with its `centre`, in runs of those that touch.
 */
export function dodge<Item extends Dodger>(
  items: Item[],
  low: number,
  high: number,
): (Item & { centre: number })[][] {
  const startOf = ({ count, size, wishes }: Block): number =>
    clamp(wishes / count, low, high - size);
  const blocks: Block[] = [];
  for (const { at, size } of items) {
    let block = { count: 1, size, wishes: at - size / 2 };
    let last;
    while ((last = blocks.at(-1)) && startOf(last) + last.size > startOf(block)) {
      blocks.pop();
      block = {
        count: last.count + block.count,
        size: last.size + block.size,
        wishes: last.wishes + block.wishes - block.count * last.size,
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
