/** Caches what `make` gives for each key. Past `most` keys it starts again, so that it never grows with the input. */
export function memoize<Key, Value>(make: (key: Key) => Value, most = 20_000): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value !== undefined) return value;
    if (known.size >= most) known.clear();
    known.set(key, (value = make(key)));
    return value;
  };
}
