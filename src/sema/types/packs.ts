import { Context } from './context.ts';

const LONGEST_PACK = 16;

/** Reads a pattern once for each element of the packs in it. */
export function expand<C extends Context, T>(context: C, read: (context: C) => T): T[] {
  const element = context.fork();
  const expansion = (element.expansion = { index: 0, length: -1 });
  const items = [read(element)];
  if (expansion.length === 0) return [];
  while (++expansion.index < Math.min(expansion.length, LONGEST_PACK)) items.push(read(element));
  return items;
}

/** The element of a pack that is meant here. */
export function elementOf<T>({ expansion }: Context, pack: readonly T[]): T | undefined {
  if (expansion) expansion.length = pack.length;
  return pack[expansion?.index ?? 0];
}
