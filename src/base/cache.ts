/**
 * Remembers a pure function's results, up to `capacity` of them. A full cache is emptied, which
 * makes a hit cheaper than it is in one that tracks the least recently used entry.
 */
export function cached<Key, Result>(
  capacity: number,
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= capacity) results.clear();
      results.set(key, (result = compute(key)));
    }
    return result;
  };
}
