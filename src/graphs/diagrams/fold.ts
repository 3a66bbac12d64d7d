import { grouped } from '../../support/grouped.ts';
import { compareText } from './diagram.ts';
import type { Item } from './item.ts';
import { sharedPath } from './item.ts';

/** Items that are drawn as one node. */
export interface Fold<T extends Item> {
  items: T[];
  /** The folder or scope that holds them all. */
  place: string;
  /** Others from the same place are drawn apart from it. */
  rest: boolean;
}

/** At most `room` folds that hold every item once: by folder or scope, as finely as fits, or until there are `enough`. */
export function foldByPlace<T extends Item>(items: T[], room: number, enough = room): Fold<T>[] {
  let folds = items.length ? [foldOf(items, false)] : [];
  const tried = new Set<Fold<T>>();
  for (;;) {
    const [largest] = folds.filter((fold) => fold.items.length > 1 && !tried.has(fold)).sort(bySize);
    if (!largest || folds.length >= enough) return folds.sort(byPlace);
    tried.add(largest);
    const parts = split(largest);
    const spare = room - folds.length;
    if (parts.length === 1) continue;
    if (parts.length - 1 <= spare) {
      folds = [...folds.filter((fold) => fold !== largest), ...parts];
    } else if (weightOf(largest) * 2 > weightOf(foldOf(items, false))) {
      // One node for most of the items would say nothing, so the largest parts stand alone.
      parts.sort(bySize);
      const others = parts.splice(spare).flatMap((part) => part.items);
      const kept = [...folds.filter((fold) => fold !== largest), ...parts, foldOf(others, true)];
      return kept.sort(byPlace);
    }
  }
}

/** As `foldByPlace`, and the room that is left goes to single items: of pairs first, then of the outermost places. */
export function foldToFit<T extends Item>(items: T[], room: number): Fold<T>[] {
  const single = (item: T): Fold<T> => foldOf([item], false);
  if (items.length <= room) return items.map(single).sort(byPlace);
  const folds = foldByPlace(items, room);
  let spare = room - folds.length;
  const result: Fold<T>[] = [];
  for (const fold of folds.sort(
    (a, b) => Number(a.items.length > 2) - Number(b.items.length > 2) || depthOf(a) - depthOf(b),
  )) {
    const whole = fold.items.length - 1 <= spare;
    const taken = whole ? fold.items : fold.items.slice(0, spare);
    result.push(...taken.map(single));
    if (!whole) result.push(foldOf(fold.items.slice(spare), fold.rest || spare > 0));
    spare -= whole ? taken.length - 1 : spare;
  }
  return result.sort(byPlace);
}

/** By the next folder or scope. Items that lie in the place itself stay together. */
function split<T extends Item>({ items }: Fold<T>): Fold<T>[] {
  const depth = sharedPath(items).length;
  return [...grouped(items, (item) => item.path[depth]).values()].map((part) => foldOf(part, false));
}

function foldOf<T extends Item>(items: T[], rest: boolean): Fold<T> {
  return { items, place: sharedPath(items).join(''), rest };
}

function bySize(a: Fold<Item>, b: Fold<Item>): number {
  return weightOf(b) - weightOf(a) || byPlace(a, b);
}

function weightOf({ items }: Fold<Item>): number {
  return items.reduce((total, { weight = 1 }) => total + weight, 0);
}

function depthOf({ items }: Fold<Item>): number {
  return sharedPath(items).length;
}

function byPlace(a: Fold<Item>, b: Fold<Item>): number {
  return (
    compareText(a.place, b.place) ||
    Number(a.items.length > 1) - Number(b.items.length > 1) ||
    compareText(a.items[0]?.text ?? '', b.items[0]?.text ?? '')
  );
}
