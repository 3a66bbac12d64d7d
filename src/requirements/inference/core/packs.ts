import type { Frame } from './frame.ts';

const LONGEST_PACK = 16;

/** Reads a pattern once for each element of the packs in it. */
export function expand<T>(frame: Frame, read: (frame: Frame) => T): T[] {
  const element = frame.fork();
  const expansion = (element.expansion = { index: 0, length: -1 });
  const items = [read(element)];
  if (expansion.length === 0) return [];
  while (++expansion.index < Math.min(expansion.length, LONGEST_PACK)) items.push(read(element));
  return items;
}

/** The element of a pack that is meant here. */
export function elementOf<T>({ expansion }: Frame, pack: readonly T[]): T | undefined {
  if (expansion) expansion.length = pack.length;
  return pack[expansion?.index ?? 0];
}
