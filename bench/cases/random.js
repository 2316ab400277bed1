/** A source of chance that a seed repeats. The generator is Mulberry32. */
export function seededRandom(seed) {
  let state = seed;
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }
  const between = (low, high) => low + next() * (high - low);
  return {
    between,
    chance: (share) => next() < share,
    pick: (items) => items[Math.floor(between(0, items.length))],
    /** A number of four digits between two powers of ten, as likely in one decade as in another. */
    magnitude: (low, high) => Number((10 ** between(low, high)).toPrecision(4)),
  };
}
