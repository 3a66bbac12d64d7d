import { grouped } from '../support/grouped.ts';

/** `grouped`, typed so that each group is known to have a first value. */
export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key) {
  return grouped(values, keyOf) as Map<Key, [Value, ...Value[]]>;
}

/** Sorts without regard to case, and the same in each locale. */
export function sortedBy<Value>(values: Value[], nameOf: (value: Value) => string): Value[] {
  return values
    .map((value) => ({ value, key: `${nameOf(value).toLowerCase()}\0${nameOf(value)}` }))
    .sort((left, right) => (left.key < right.key ? -1 : left.key > right.key ? 1 : 0))
    .map(({ value }) => value);
}

export function lazy<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
